package org.qelos4j.internal.access;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.qelos4j.QelosEvent;
import org.qelos4j.internal.config.PageSettings;
import org.qelos4j.internal.config.Routes;
import org.qelos4j.internal.path.AppLink;
import org.qelos4j.internal.path.PathPattern;
import org.qelos4j.internal.path.RequestPath;
import org.qelos4j.internal.reply.Problem;
import org.qelos4j.internal.reply.Replies;
import org.qelos4j.internal.request.PageLoads;
import org.qelos4j.internal.request.ParsedRequest;
import org.qelos4j.internal.role.Roles;
import org.qelos4j.model.AuthStatus;
import org.qelos4j.model.QelosIdentity;
import org.qelos4j.model.QelosUser;
import org.qelos4j.spi.AccessRule;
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
        return path.isOpenedBy(routes.skipped()) && !isCovered(path);
    }

    /** The answer that the route rules give in place of the app's, if any. */
    public Optional<Reply.Whole> checkRoute(ParsedRequest request, QelosIdentity identity) {
        RequestPath path = request.requestPath();
        boolean guarded = false;
        for (int i = 0; i < rules.size(); i++) {
            Map.Entry<PathPattern, AccessRule> rule = rules.get(i);
            if (path.isCoveredBy(rule.getKey())) {
                guarded = true;
                Optional<Reply.Whole> refusal = check(request, identity, rule.getValue());
                if (refusal.isPresent()) {
                    return refusal;
                }
            }
        }
        if (guarded) {
            return Optional.empty();
        }
        if (path.isOpenedBy(routes.guestOnly())) {
            return identity.user().map(user -> Replies.redirect(302, request.locationOf(routes.home())));
        }
        return isOpen(path) ? Optional.empty() : check(request, identity, AccessRule.USER);
    }

    /** Whether the route rules keep an anonymous caller out. */
    public boolean needsUser(RequestPath path) {
        return isCovered(path)
                || !(isOpen(path) || path.isOpenedBy(routes.guestOnly()) || path.isOpenedBy(routes.skipped()));
    }

    private boolean isCovered(RequestPath path) {
        for (int i = 0; i < rules.size(); i++) {
            Map.Entry<PathPattern, AccessRule> rule = rules.get(i);
            if (path.isCoveredBy(rule.getKey())) {
                return true;
            }
        }
        return false;
    }

    public boolean dependsOnWorkspace(RequestPath path) {
        return rules.stream().anyMatch(rule -> rule.getValue().dependsOnWorkspace() && path.isCoveredBy(rule.getKey()));
    }

    private boolean isOpen(RequestPath path) {
        return !routes.requireAuth() || path.isOpenedBy(routes.open()) || isLoginPage(path) || isStylesheet(path);
    }

    public List<String> guardedPaths() {
        Stream<String> patterns = rules.stream().map(rule -> rule.getKey().text());
        return Stream.concat(routes.requireAuth() ? Stream.of("/") : Stream.empty(), patterns)
                .distinct()
                .toList();
    }

    public Optional<Reply.Whole> check(ParsedRequest request, QelosIdentity identity, AccessRule rule) {
        request.markGuarded();
        Optional<Problem> problem = problemWith(identity, rule);
        return problem.isEmpty() ? Optional.empty() : Optional.of(refuse(request, identity, problem.get()));
    }

    public Reply.Whole deny(ParsedRequest request, QelosIdentity identity) {
        return refuse(request, identity, problemWith(identity, AccessRule.USER).orElse(Problem.FORBIDDEN));
    }

    /** Why the caller does not meet the rule, if they do not. */
    public static Optional<Problem> problemWith(QelosIdentity identity, AccessRule rule) {
        Optional<Roles.Lack> lack = Roles.check(identity, rule.roles(), rule.workspaceRoles(), rule.workspace());
        if (lack.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                switch (lack.get()) {
                    case USER ->
                        identity.status() == AuthStatus.ANONYMOUS ? Problem.UNAUTHORIZED : Problem.QELOS_UNAVAILABLE;
                    case WORKSPACE -> Problem.WORKSPACE_REQUIRED;
                    case ROLE -> Problem.FORBIDDEN;
                });
    }

    private Reply.Whole refuse(ParsedRequest request, QelosIdentity identity, Problem problem) {
        request.report(
                QelosEvent.Type.DENIED, identity.user().map(QelosUser::id).orElse(null), problem.name(), false);
        AppLink login = routes.login();
        if (problem != Problem.UNAUTHORIZED
                || login == null
                || !isPageLoad(request)
                || isLoginPage(request.requestPath())) {
            return problem.reply();
        }
        return Replies.redirect(
                302, request.locationOf(login.returningTo(request.asReturnTo().orElse(null))));
    }

    private boolean isStylesheet(RequestPath path) {
        PageSettings pages = routes.pages();
        return pages != null && !path.isOdd() && path.decoded().equals(pages.stylesheetPath());
    }

    private boolean isLoginPage(RequestPath path) {
        AppLink login = routes.login();
        return login != null && !path.isOdd() && path.decoded().equals(login.localPath());
    }

    private boolean isPageLoad(ParsedRequest request) {
        return routes.pages() == null
                ? request.method().equals("GET") && request.acceptsHtml()
                : request.isRead() && PageLoads.showsReply(request);
    }
}
