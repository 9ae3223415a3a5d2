package org.qelos4j.internal.pages;

import java.util.List;
import java.util.function.UnaryOperator;
import org.qelos4j.internal.config.PageSettings;
import org.qelos4j.internal.config.Routes;
import org.qelos4j.internal.path.AppLink;
import org.qelos4j.internal.request.ParsedRequest;
import org.qelos4j.model.AuthStatus;
import org.qelos4j.model.QelosIdentity;
import org.qelos4j.model.Workspace;
import org.qelos4j.spi.Reply;

/** The pages with a form, as one request sees them. None of them redirects, so none can be part of a loop. */
final class AccountPages {
    private static final String SIGN_IN_FIELDS = """
            <label for="username">Email or username</label>
            <input id="username" name="username" autocomplete="username" inputmode="email" autocapitalize="none"
              spellcheck="false" required autofocus{}>
            <label for="password">Password</label>
            <input id="password" name="password" type="password" autocomplete="current-password" required>
            <button class="primary">Sign in</button>""";

    private static final String SIGN_UP_FIELDS = """
            <label for="firstName">First name</label>
            <input id="firstName" name="firstName" autocomplete="given-name" required autofocus{}>
            <label for="lastName">Last name <span class="hint">(optional)</span></label>
            <input id="lastName" name="lastName" autocomplete="family-name">
            <label for="username">Email</label>
            <input id="username" name="username" type="email" autocomplete="username" required>
            <label for="password">Password</label>
            <input id="password" name="password" type="password" autocomplete="new-password" minlength="8" required
              aria-describedby="password-hint">
            <p id="password-hint" class="hint">Use at least 8 characters.</p>
            <button class="primary">Create account</button>""";

    private final PageSettings settings;
    private final Routes routes;
    private final Layout layout;
    private final QelosIdentity identity;
    private final Links links;
    private final String errorCode;

    AccountPages(PageSettings settings, Routes routes, Layout layout, ParsedRequest request, QelosIdentity identity) {
        this.settings = settings;
        this.routes = routes;
        this.layout = layout;
        this.identity = identity;
        this.links = new Links(
                settings,
                request.site(),
                request.queryParameter("returnTo").flatMap(AppLink::returnTo).orElse(null));
        this.errorCode = request.queryParameter("error").orElse("");
    }

    Reply.Whole signIn() {
        return page(
                "Sign in",
                error(FormErrors::ofSignIn),
                alreadySignedIn(),
                links.form("login", Html.of(SIGN_IN_FIELDS, describedByError())),
                socialLogins(),
                settings.offersSignUp()
                        ? Html.of("<p>New here? {}</p>", links.link("signup", "Create an account"))
                        : Html.NONE);
    }

    Reply.Whole signUp() {
        return page(
                "Create an account",
                error(FormErrors::ofSignUp),
                alreadySignedIn(),
                links.form("signup", Html.of(SIGN_UP_FIELDS, describedByError())),
                socialLogins(),
                Html.of("<p>Already have an account? {}</p>", links.link(routes.loginOrHome(), "Sign in")));
    }

    Reply.Whole signOut() {
        if (identity.status() == AuthStatus.ANONYMOUS) {
            return page(
                    "Sign out",
                    Html.of("<p>You are not signed in.</p>"),
                    Links.row(List.of(links.link(routes.loginOrHome(), "Sign in"))));
        }
        return page(
                "Sign out",
                error(FormErrors::ofAnyForm),
                signedInAs(identity),
                links.form("logout", Html.of("<button class=\"primary\" autofocus>Sign out</button>")),
                Links.row(List.of(links.onward(routes.home(), "Stay signed in"))));
    }

    /** Only a session cookie can change its workspace. */
    Reply.Whole chooseWorkspace(boolean hasSessionCookie) {
        return page(
                "Choose a workspace",
                error(FormErrors::ofWorkspace),
                signedInAs(identity),
                choices(hasSessionCookie),
                Links.row(List.of(
                        Links.anchor(routes.home().location(links.site().prefix()), "Home"),
                        links.link("logout", "Sign out"))));
    }

    private Html choices(boolean hasSessionCookie) {
        if (identity.workspaces().isEmpty()) {
            return Html.of(
                    "<p>No workspace was found for your account. Ask a workspace's admin to add you, and then {}.</p>",
                    links.link("workspace", "look again"));
        }
        if (!hasSessionCookie) {
            return Html.of(
                    "<p>The way that you signed in does not let you change your workspace. {} to choose one.</p>",
                    new Links(settings, links.site(), links.href(settings.route("workspace")))
                            .link(routes.loginOrHome(), "Sign in again"));
        }
        return links.form(
                "workspace",
                Html.join(identity.workspaces().stream().map(this::choice).toList()));
    }

    private Html choice(Workspace workspace) {
        boolean active = identity.workspace()
                .filter(current -> current.id().equals(workspace.id()))
                .isPresent();
        return Html.of(
                "<button name=\"id\" value=\"{}\"><bdi>{}</bdi>{}</button>",
                workspace.id(),
                workspace.name().isBlank() ? "Unnamed workspace" : workspace.name(),
                active ? Html.of(" <span class=\"hint\">(current)</span>") : Html.NONE);
    }

    /** Links and not forms, since {@code form-action} would stop a form's redirect to the provider. */
    private Html socialLogins() {
        return Html.join(settings.socialProviders().stream()
                .map(provider -> Html.of(
                        "<a class=\"button\" href=\"{}\">Continue with {}</a>",
                        links.href(settings.route("social/" + provider)),
                        brandOf(provider)))
                .toList());
    }

    private static String brandOf(String provider) {
        return switch (provider) {
            case "github" -> "GitHub";
            case "linkedin" -> "LinkedIn";
            default -> Character.toUpperCase(provider.charAt(0)) + provider.substring(1);
        };
    }

    private Html alreadySignedIn() {
        return identity.user().isEmpty()
                ? Html.NONE
                : Html.join(List.of(
                        signedInAs(identity),
                        Links.row(List.of(links.onward(routes.home(), "Continue"), links.link("logout", "Sign out")))));
    }

    static Html signedInAs(QelosIdentity identity) {
        return identity.user()
                .flatMap(user -> user.email().or(user::username).or(user::fullName))
                .map(name -> Html.of("<p>You are signed in as <b><bdi>{}</bdi></b>.</p>", name))
                .orElse(Html.NONE);
    }

    private Html error(UnaryOperator<String> sentences) {
        return errorCode.isEmpty()
                ? Html.NONE
                : Html.of("<p id=\"error\" class=\"error\" role=\"alert\">{}</p>", sentences.apply(errorCode));
    }

    /** A screen reader starts at the focused field, and may skip an alert that came with the page. */
    private Html describedByError() {
        return errorCode.isEmpty() ? Html.NONE : Html.of(" aria-describedby=\"error\"");
    }

    private Reply.Whole page(String heading, Html... parts) {
        return layout.page(links.site(), heading, Html.join(List.of(parts)));
    }
}
