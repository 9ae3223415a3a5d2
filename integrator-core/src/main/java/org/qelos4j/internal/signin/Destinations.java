package org.qelos4j.internal.signin;

import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.config.Routes;
import org.qelos4j.internal.path.AppLink;
import org.qelos4j.internal.reply.Replies;
import org.qelos4j.internal.request.ParsedRequest;
import org.qelos4j.spi.Reply;

/** Where a browser goes after a form or a social login. */
record Destinations(Routes routes) {
    Reply.Whole onward(ParsedRequest request, @Nullable String returnTo) {
        return Replies.redirect(303, onwardLocation(request, returnTo));
    }

    /** For a navigation that another site began, in which a browser would withhold a {@code Strict} cookie. */
    Reply.Whole onwardByPage(ParsedRequest request, @Nullable String returnTo) {
        return Replies.forwardingPage(onwardLocation(request, returnTo));
    }

    String onwardLocation(ParsedRequest request, @Nullable String returnTo) {
        return AppLink.returnTo(returnTo)
                .map(request.site()::locationOf)
                .orElseGet(() -> request.locationOf(routes.home()));
    }

    /** To the login page, which keeps {@code returnTo} for the next try. */
    Reply.Whole back(ParsedRequest request, String errorCode, @Nullable String returnTo) {
        return backTo(routes.loginOrHome(), request, errorCode, returnTo);
    }

    Reply.Whole backTo(AppLink page, ParsedRequest request, String errorCode, @Nullable String returnTo) {
        return Replies.redirect(
                303, request.locationOf(page.withParameter("error", errorCode).returningTo(returnTo)));
    }
}
