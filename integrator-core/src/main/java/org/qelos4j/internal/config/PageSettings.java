package org.qelos4j.internal.config;

import java.net.URI;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.cookie.Site;
import org.qelos4j.internal.path.AppLink;
import org.qelos4j.internal.path.SocialProviders;
import org.qelos4j.internal.text.Typed;

/**
 * What the built-in pages show.
 *
 * @param title the app's name, or empty text
 */
public record PageSettings(
        String authPath,
        String title,
        List<String> socialProviders,
        boolean offersSignUp,
        @Nullable AppLink stylesheet) {

    /** Null if pages are off. */
    static @Nullable PageSettings from(Values values, @Nullable String authPath) {
        if (!values.read(Key.PAGES_ENABLED, Typed::flag)) {
            return null;
        }
        if (authPath == null) {
            throw values.refuse(Key.AUTH_PATH, "qelos.pages.enabled is true, and the pages need a path such as /auth");
        }
        AppLink stylesheet = values.readIfSet(Key.PAGES_STYLESHEET, PageSettings::parseStylesheet);
        Site site = values.readIfSet(Key.PUBLIC_URL, Site::parse);
        if (stylesheet != null && stylesheet.url().matches("(?i)http:.*") && site != null && site.secure()) {
            throw values.refuse(Key.PAGES_STYLESHEET, "use https, as qelos.public-url does, or browsers will block it");
        }
        return new PageSettings(
                authPath,
                values.read(Key.PAGES_TITLE, title -> title),
                values.read(Key.PAGES_SOCIAL_PROVIDERS, PageSettings::providers),
                values.read(Key.PAGES_SIGN_UP, Typed::flag),
                stylesheet);
    }

    private static List<String> providers(String value) {
        List<String> names =
                Typed.list(value.toLowerCase(Locale.ROOT)).stream().distinct().toList();
        if (!SocialProviders.NAMES.containsAll(names)) {
            throw new IllegalArgumentException("use any of " + String.join(", ", SocialProviders.NAMES));
        }
        return names;
    }

    private static AppLink parseStylesheet(String value) {
        String allowed = "use the path of a file below the app's root, such as /css/pages.css, or an http or https URL"
                + " whose host is made of letters, digits, dots and hyphens";
        AppLink link;
        try {
            link = AppLink.parse(value);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(allowed, e);
        }
        String path = link.localPath();
        // A content security policy can name no other kind of host.
        boolean usable = path != null
                ? !path.endsWith("/")
                : URI.create(link.url()).getRawAuthority().matches("[A-Za-z0-9.-]+(:\\d+)?");
        if (!usable) {
            throw new IllegalArgumentException(allowed);
        }
        return link;
    }

    /** A route below {@code auth-path}, such as {@code login}. */
    public AppLink route(String name) {
        return AppLink.parse(authPath + "/" + name);
    }

    /** Null unless the app serves the stylesheet itself. */
    public @Nullable String stylesheetPath() {
        return stylesheet == null ? null : stylesheet.localPath();
    }
}
