package org.qelos4j.internal.signin;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.body.WholeBody;
import org.qelos4j.internal.config.Settings;
import org.qelos4j.internal.pages.Pages;
import org.qelos4j.internal.path.AppLink;
import org.qelos4j.internal.path.RequestPath;
import org.qelos4j.internal.reply.Problem;
import org.qelos4j.internal.reply.Refused;
import org.qelos4j.internal.reply.Replies;
import org.qelos4j.internal.request.ParsedRequest;
import org.qelos4j.internal.session.RequestSession;
import org.qelos4j.internal.store.Store;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.internal.transport.Threads;
import org.qelos4j.spi.InboundRequest;
import org.qelos4j.spi.InboundRequest.AppRoute;
import org.qelos4j.spi.Reply;

/** Takes each request below {@code auth-path} to its action, and answers it as a script or a browser expects. */
public final class SignInRoutes {
    private static final int MAX_BODY_BYTES = 16 * 1024;
    private static final String SOCIAL_PREFIX = "/social/";
    private static final Map<String, Route> ROUTES = Map.of(
            "/login", Route.LOGIN,
            "/signup", Route.SIGNUP,
            "/logout", Route.LOGOUT,
            "/workspace", Route.WORKSPACE,
            "/session", Route.SESSION,
            "/callback", Route.CALLBACK);

    private enum Route {
        LOGIN("POST"),
        SIGNUP("POST"),
        LOGOUT("POST"),
        WORKSPACE("POST"),
        SESSION("GET"),
        SOCIAL("GET"),
        CALLBACK("GET");

        final String method;

        Route(String method) {
            this.method = method;
        }
    }

    private final Settings settings;
    private final SignInActions actions;
    private final Threads threads;
    private final SocialLogin social;
    private final Destinations destinations;
    private final @Nullable Pages pages;

    public SignInRoutes(Settings settings, SignInActions actions, @Nullable Pages pages, Store store, Threads threads) {
        this.pages = pages;
        this.settings = settings;
        this.actions = actions;
        this.threads = threads;
        this.social = new SocialLogin(settings, store);
        this.destinations = new Destinations(settings.routes());
    }

    public boolean serves(InboundRequest inbound, RequestPath path) {
        return routeOf(path) != null && inbound.appRoute() != AppRoute.SPECIFIC;
    }

    private @Nullable Route routeOf(RequestPath path) {
        String authPath = settings.routes().authPath();
        if (authPath == null || path.isOdd() || !RequestPath.isUnder(path.decoded(), authPath)) {
            return null;
        }
        String rest = path.decoded().substring(authPath.length());
        return rest.startsWith(SOCIAL_PREFIX) && rest.lastIndexOf('/') < SOCIAL_PREFIX.length()
                ? Route.SOCIAL
                : ROUTES.get(rest);
    }

    public CompletableFuture<Reply> serve(ParsedRequest request, RequestSession session) {
        Route route = routeOf(request.requestPath());
        boolean takesForm = route != null && route.method.equals("POST");
        if (pages != null && takesForm && request.isRead()) {
            return pages.serve(request.path().substring(request.path().lastIndexOf('/') + 1), request, session);
        }
        if (route == null || !route.method.equals(request.method())) {
            String allowed = route == null ? "" : pages != null && takesForm ? "GET, HEAD, POST" : route.method;
            return completedFuture(Replies.with(Problem.METHOD_NOT_ALLOWED.reply("Use " + allowed), "Allow", allowed));
        }
        return switch (route) {
            case SESSION -> actions.identity(request, session).thenApply(reply -> reply);
            case SOCIAL ->
                completedFuture(social.begin(
                        request,
                        session,
                        request.path().substring(request.path().lastIndexOf('/') + 1)));
            case CALLBACK -> finishSocialLogin(request, session);
            case LOGIN -> submit(request, session, actions::signIn);
            case SIGNUP -> submit(request, session, actions::signUp);
            case LOGOUT -> submit(request, session, (same, its, fields) -> actions.signOut(request, session));
            case WORKSPACE -> submit(request, session, actions::activate);
        };
    }

    private interface Action {
        CompletableFuture<?> run(ParsedRequest request, RequestSession session, Submission fields);
    }

    private CompletableFuture<Reply> submit(ParsedRequest request, RequestSession session, Action action) {
        Deadline deadline = Deadline.after(settings.upstream().timeout());
        return WholeBody.read(request, MAX_BODY_BYTES, deadline, threads)
                .thenApply(body ->
                        Submission.parse(request.header("Content-Type").orElse(""), body, request.acceptsHtml()))
                .thenCompose(submission -> perform(request, session, submission, action))
                .exceptionally(failure -> Refused.in(failure).reply());
    }

    private CompletableFuture<Reply> perform(
            ParsedRequest request, RequestSession session, Submission submission, Action action) {
        CompletableFuture<?> done =
                completedFuture(submission).thenCompose(fields -> action.run(request, session, fields));
        if (!submission.isForm()) {
            return done.thenCompose(any -> actions.identityAfterChange(request, session))
                    .thenApply(reply -> reply);
        }
        String returnTo = submission
                .returnTo()
                .or(() -> request.queryParameter("returnTo"))
                .orElse(null);
        return pages != null && submission.isFromBuiltInPage()
                ? answerPageAfter(done, pages, request, returnTo)
                : answerAfter(done, request, returnTo, false);
    }

    /** A built-in page has the same path as its form's route, so that is where a failure goes. */
    private CompletableFuture<Reply> answerPageAfter(
            CompletableFuture<?> done, Pages builtIn, ParsedRequest request, @Nullable String returnTo) {
        return done.handle((any, failure) -> failure == null
                ? builtIn.forward(request, destinations.onwardLocation(request, returnTo))
                : destinations.backTo(
                        AppLink.parse(request.path()),
                        request,
                        Refused.in(failure).code(),
                        returnTo));
    }

    private CompletableFuture<Reply> finishSocialLogin(ParsedRequest request, RequestSession session) {
        return social.redeem(request, session)
                .thenCompose(attempt -> attempt.isPresent()
                        ? finishSocialLogin(request, session, attempt.get())
                        : completedFuture(destinations.back(request, "INVALID_STATE", null)));
    }

    private CompletableFuture<Reply> finishSocialLogin(
            ParsedRequest request, RequestSession session, SocialLogin.Attempt attempt) {
        return request.queryParameter("rt")
                .filter(token -> !token.isEmpty())
                .map(token -> answerAfter(
                        actions.completeSocialLogin(request, session, token),
                        request,
                        attempt.returnTo(),
                        settings.cookieRewriter().isStrict()))
                .orElseGet(() ->
                        completedFuture(destinations.back(request, Problem.UNAUTHORIZED.name(), attempt.returnTo())));
    }

    private CompletableFuture<Reply> answerAfter(
            CompletableFuture<?> done, ParsedRequest request, @Nullable String returnTo, boolean byPage) {
        return done.handle((any, failure) -> {
            if (failure != null) {
                return destinations.back(request, Refused.in(failure).code(), returnTo);
            }
            return byPage ? destinations.onwardByPage(request, returnTo) : destinations.onward(request, returnTo);
        });
    }
}
