package org.qelos4j.internal.access;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qelos4j.QelosEvent;
import org.qelos4j.internal.config.Routes;
import org.qelos4j.internal.path.AppLink;
import org.qelos4j.internal.path.PathPattern;
import org.qelos4j.internal.path.RequestPath;
import org.qelos4j.internal.request.Visit;
import org.qelos4j.model.QelosIdentity;
import org.qelos4j.model.QelosUser;
import org.qelos4j.spi.AccessRule;
import org.qelos4j.spi.InboundRequest;
import org.qelos4j.spi.Reply;

/** Applies the route rules, and the rules on handlers. */
public final class Guard {
    private final Routes routes;
    private final List<Map.Entry<PathPattern, AccessRule>> rules = new ArrayList<>();

    public Guard(Routes routes) {
        this.routes = routes;
        routes.guarded().forEach(pattern -> rules.add(Map.entry(pattern, AccessRule.USER)));
        routes.roles()
                .forEach((pattern, roles) -> rules.add(Map.entry(pattern, AccessRule.of(roles, List.of(), false))));
    }

    public boolean skips(RequestPath path) {
        return path.isOpenedBy(routes.skipped()) && rules.stream().noneMatch(rule -> path.isCoveredBy(rule.getKey()));
    }

    /** The answer that the route rules give in place of the app's, if any. */
    public Optional<Reply.Whole> checkRoute(Visit visit, QelosIdentity identity) {
        RequestPath path = visit.requestPath();
        boolean guarded = false;
        for (int i = 0; i < rules.size(); i++) {
            if (path.isCoveredBy(rules.get(i).getKey())) {
                guarded = true;
                Optional<Reply.Whole> refusal =
                        check(visit, identity, rules.get(i).getValue());
                if (refusal.isPresent()) {
                    return refusal;
                }
            }
        }
        if (guarded) {
            return Optional.empty();
        }
        if (path.isOpenedBy(routes.guestOnly())) {
            return identity.user()
                    .map(user -> Answers.redirect(
                            302, routes.home().location(visit.request().contextPath())));
        }
        boolean open = !routes.requireAuth() || path.isOpenedBy(routes.open()) || isLoginPage(path);
        return open ? Optional.empty() : check(visit, identity, AccessRule.USER);
    }

    public Optional<Reply.Whole> check(Visit visit, QelosIdentity identity, AccessRule rule) {
        Optional<Problem> problem = Roles.check(identity, rule);
        return problem.isEmpty() ? Optional.empty() : Optional.of(refuse(visit, identity, problem.get()));
    }

    public Reply.Whole deny(Visit visit, QelosIdentity identity) {
        return refuse(visit, identity, Roles.check(identity, AccessRule.USER).orElse(Problem.FORBIDDEN));
    }

    private Reply.Whole refuse(Visit visit, QelosIdentity identity, Problem problem) {
        visit.report(QelosEvent.Type.DENIED, identity.user().map(QelosUser::id).orElse(null), problem.name(), false);
        AppLink login = routes.login();
        if (problem != Problem.UNAUTHORIZED
                || login == null
                || !isPageLoad(visit)
                || isLoginPage(visit.requestPath())) {
            return problem.reply();
        }
        InboundRequest request = visit.request();
        String here = request.rawPath() + (request.rawQuery() == null ? "" : "?" + request.rawQuery());
        AppLink target = AppLink.returnTo(here)
                .map(returnTo -> login.withParameter("returnTo", returnTo))
                .orElse(login);
        return Answers.redirect(302, target.location(request.contextPath()));
    }

    private boolean isLoginPage(RequestPath path) {
        AppLink login = routes.login();
        return login != null && !path.isOdd() && path.decoded().equals(login.localPath());
    }

    private static boolean isPageLoad(Visit visit) {
        return visit.method().equals("GET")
                && visit.request().headers("Accept").stream().anyMatch(accept -> accept.contains("text/html"));
    }
}
