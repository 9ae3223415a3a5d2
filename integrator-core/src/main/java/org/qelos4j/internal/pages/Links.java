package org.qelos4j.internal.pages;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.config.PageSettings;
import org.qelos4j.internal.cookie.Site;
import org.qelos4j.internal.path.AppLink;

/**
 * The links and forms of one page, which all pass its {@code returnTo} on.
 *
 * @param returnTo a path that cannot leave the site
 */
record Links(PageSettings settings, Site site, @Nullable String returnTo) {
    String href(AppLink target) {
        return target.returningTo(returnTo).location(site.prefix());
    }

    Html link(AppLink target, String text) {
        return anchor(href(target), text);
    }

    Html link(String route, String text) {
        return link(settings.route(route), text);
    }

    /** To {@code returnTo}, or else to the given page. */
    Html onward(AppLink home, String text) {
        return anchor(returnTo != null ? returnTo : home.location(site.prefix()), text);
    }

    Html form(String route, Html fields) {
        return Html.of(
                """
                <form method="post" action="{}" accept-charset="utf-8">
                <input type="hidden" name="{}" value="true">{}
                {}
                </form>""",
                settings.route(route).location(site.prefix()),
                Pages.FORM_MARK,
                returnTo == null
                        ? Html.NONE
                        : Html.of("<input type=\"hidden\" name=\"returnTo\" value=\"{}\">", returnTo),
                fields);
    }

    static Html anchor(String href, String text) {
        return Html.of("<a href=\"{}\">{}</a>", href, text);
    }

    static Html row(List<Html> links) {
        return Html.of("<p class=\"links\">{}</p>", Html.join(links));
    }
}
