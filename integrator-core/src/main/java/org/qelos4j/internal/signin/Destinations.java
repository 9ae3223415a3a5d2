package org.qelos4j.internal.signin;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.access.Answers;
import org.qelos4j.internal.config.Routes;
import org.qelos4j.internal.path.AppLink;
import org.qelos4j.internal.request.Visit;
import org.qelos4j.spi.Reply;

/** Where a browser goes after a form or a social login. */
record Destinations(Routes routes) {
    Reply.Whole onward(Visit visit, @Nullable String returnTo) {
        return Answers.redirect(
                303,
                AppLink.returnTo(returnTo)
                        .orElseGet(() -> routes.home().location(visit.request().contextPath())));
    }

    /** To the login page, which keeps {@code returnTo} for the next try. */
    Reply.Whole back(Visit visit, String errorCode, @Nullable String returnTo) {
        AppLink page = Objects.requireNonNullElse(routes.login(), routes.home()).withParameter("error", errorCode);
        AppLink target = AppLink.returnTo(returnTo)
                .map(path -> page.withParameter("returnTo", path))
                .orElse(page);
        return Answers.redirect(303, target.location(visit.request().contextPath()));
    }
}
