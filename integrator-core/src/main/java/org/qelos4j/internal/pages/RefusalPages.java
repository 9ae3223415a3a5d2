package org.qelos4j.internal.pages;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qelos4j.internal.config.PageSettings;
import org.qelos4j.internal.config.Routes;
import org.qelos4j.internal.path.AppLink;
import org.qelos4j.internal.reply.Problem;
import org.qelos4j.internal.reply.Replies;
import org.qelos4j.internal.request.ParsedRequest;
import org.qelos4j.model.QelosIdentity;
import org.qelos4j.model.QelosUser;
import org.qelos4j.spi.Reply;

/** Turns a refusal into a page. Its message is for developers and may quote Qelos, so the page leaves it out. */
record RefusalPages(PageSettings settings, Routes routes, Layout layout) {
    private record Wording(String heading, String sentence) {}

    Reply.Whole explain(ParsedRequest request, QelosIdentity identity, Reply.Whole refusal) {
        String code = Replies.codeOf(refusal);
        // A form cannot be sent again by a link.
        String here = request.isRead() ? request.asReturnTo().orElse(null) : null;
        AppLink chooser = settings.route("workspace");
        if (code.equals(Problem.WORKSPACE_REQUIRED.name())
                && request.isRead()
                && hasYetToChoose(identity)
                && !request.path().equals(chooser.localPath())) {
            return Replies.redirect(302, request.locationOf(chooser.returningTo(here)));
        }

        Wording wording = wordingOf(refusal.status(), code);
        boolean forbidden = refusal.status() == 403 && !code.equals(Problem.CSRF_REJECTED.name());
        Links links = new Links(settings, request.site(), here);
        Reply.Whole page = layout.page(
                links.site(),
                wording.heading(),
                Html.of(
                        "<p>{}</p>{}{}",
                        wording.sentence(),
                        forbidden ? AccountPages.signedInAs(identity) : Html.NONE,
                        Links.row(waysOut(links, identity, refusal.status(), forbidden))));
        Map<String, List<String>> headers = new LinkedHashMap<>(refusal.headers());
        headers.putAll(page.headers());
        return new Reply.Whole(refusal.status(), headers, page.body());
    }

    /** Someone who has chosen and is still refused, as by a workspace resolver, would only go round in circles. */
    private static boolean hasYetToChoose(QelosIdentity identity) {
        String chosen = identity.user().flatMap(QelosUser::tokenWorkspaceId).orElse("");
        return identity.user().isPresent()
                && identity.workspaces().stream()
                        .noneMatch(workspace -> workspace.id().equals(chosen));
    }

    private List<Html> waysOut(Links links, QelosIdentity identity, int status, boolean forbidden) {
        List<Html> ways = new ArrayList<>();
        if (status == 401 || (forbidden && identity.user().isEmpty())) {
            ways.add(links.link(routes.loginOrHome(), "Sign in"));
        } else if (forbidden) {
            if (identity.workspaces().size() > (identity.workspace().isPresent() ? 1 : 0)) {
                ways.add(links.link("workspace", "Choose a workspace"));
            }
            ways.add(links.link("logout", "Sign out"));
        } else if ((status == 429 || status >= 500) && links.returnTo() != null) {
            ways.add(links.onward(routes.home(), "Try again"));
        }
        ways.add(Links.anchor(routes.home().location(links.site().prefix()), "Home"));
        return ways;
    }

    private static Wording wordingOf(int status, String code) {
        if (code.equals(Problem.CSRF_REJECTED.name())) {
            return new Wording("Request blocked", "This request came from another site, so nothing was changed.");
        }
        if (code.equals(Problem.WORKSPACE_REQUIRED.name())) {
            return new Wording("Workspace needed", "This page needs a workspace, and none is active for it.");
        }
        return switch (status) {
            case 401 -> new Wording("Sign-in needed", "You are not signed in, or your session has ended.");
            case 403 -> new Wording("No access", "You do not have permission to use this page.");
            case 404 -> new Wording("Not found", "What you are looking for is not here.");
            case 405 -> new Wording("Not a page", "This address cannot be opened in this way.");
            case 413 -> new Wording("Too much data", "What you sent is too large. Go back and shorten it.");
            case 429 -> new Wording("Too many requests", "Wait a little, and then try again.");
            case 503 -> new Wording("Temporarily unavailable", "The service cannot be reached. Try again shortly.");
            default ->
                status < 500
                        ? new Wording("Request not accepted", "Go back, check what you entered, and try again.")
                        : new Wording("Something went wrong", "The fault is on our side. Please try again later.");
        };
    }
}
