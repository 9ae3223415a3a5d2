package org.qelos4j.internal.pages;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.qelos4j.internal.access.Guard;
import org.qelos4j.internal.config.PageSettings;
import org.qelos4j.internal.config.Routes;
import org.qelos4j.internal.reply.Replies;
import org.qelos4j.internal.request.PageLoads;
import org.qelos4j.internal.request.ParsedRequest;
import org.qelos4j.internal.session.Authenticator;
import org.qelos4j.internal.session.RequestSession;
import org.qelos4j.model.QelosIdentity;
import org.qelos4j.spi.AccessRule;
import org.qelos4j.spi.Reply;

/** What a browser is shown when {@code qelos.pages.enabled} is true. */
public final class Pages {
    /** A hidden field that tells these pages' forms from the app's own. */
    public static final String FORM_MARK = "qelosPage";

    private final PageSettings settings;
    private final Routes routes;
    private final Guard guard;
    private final Authenticator authenticator;
    private final Layout layout;
    private final RefusalPages refusals;

    public Pages(PageSettings settings, Routes routes, Guard guard, Authenticator authenticator) {
        this.settings = settings;
        this.routes = routes;
        this.guard = guard;
        this.authenticator = authenticator;
        this.layout = new Layout(settings);
        this.refusals = new RefusalPages(settings, routes, layout);
    }

    /** The page that has the form for a sign-in route: {@code login}, {@code signup}, {@code logout} or {@code workspace}. */
    public CompletableFuture<Reply> serve(String route, ParsedRequest request, RequestSession session) {
        if (route.equals("signup") && !settings.offersSignUp()) {
            return completedFuture(Replies.error(404, "NOT_FOUND", "Sign-up is not offered", Map.of()));
        }
        return authenticator.identify(request, session).thenApply(identity -> {
            AccountPages account = new AccountPages(settings, routes, layout, request, identity);
            return switch (route) {
                case "login" -> account.signIn();
                case "signup" -> account.signUp();
                case "logout" -> account.signOut();
                case "workspace" ->
                    guard.check(request, identity, AccessRule.USER)
                            .orElseGet(() -> account.chooseWorkspace(
                                    session.credentialHeader().containsKey("Cookie")));
                default -> throw new IllegalArgumentException("There is no page for " + route);
            };
        });
    }

    /**
     * Moves on after one of these pages' forms. Chromium applies {@code form-action} to every redirect that follows a
     * form, so with a 303 it would get stuck on the form if the destination redirected to another site.
     */
    public Reply.Whole forward(ParsedRequest request, String location) {
        return layout.page(
                request.site(),
                "One moment",
                Html.of("<meta http-equiv=\"refresh\" content=\"0;url={}\">", location),
                Html.of("<p>{}</p>", Links.anchor(location, "Continue")));
    }

    /** The page for a refusal that a browser would show. Any other reply stays as it is. */
    public Reply.Whole present(ParsedRequest request, QelosIdentity identity, Reply.Whole reply) {
        return reply.status() >= 400 && PageLoads.showsReply(request)
                ? refusals.explain(request, identity, reply)
                : reply;
    }
}
