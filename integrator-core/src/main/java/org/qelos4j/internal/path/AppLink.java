package org.qelos4j.internal.path;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.text.Percent;
import org.qelos4j.internal.text.Typed;

/**
 * A place to send a browser to.
 *
 * @param url a path below the app's root, or an absolute URL
 * @param localPath the decoded path, if it is in the app
 */
public record AppLink(String url, @Nullable String localPath) {
    private static final int LONGEST_RETURN_TO = 2048;

    public static AppLink parse(String value) {
        if (value.contains("://") && !value.startsWith("/")) {
            return new AppLink(Typed.httpUrl(value).toASCIIString(), null);
        }
        String url = returnTo(value)
                .orElseThrow(() -> new IllegalArgumentException("use a path such as /login, or an http or https URL"));
        return new AppLink(url, Percent.decode(url.split("[?#]", 2)[0]));
    }

    /** The value as a {@code Location}, if following it cannot leave the site. */
    public static Optional<String> returnTo(@Nullable String value) {
        if (value == null
                || value.length() > LONGEST_RETURN_TO
                || !value.startsWith("/")
                || value.startsWith("//")
                || value.chars().anyMatch(c -> c == '\\' || Character.isISOControl(c))) {
            return Optional.empty();
        }
        String[] parts = value.split("#", 2);
        // "/.//host" is local as it stands, but becomes "//host" in any server that normalizes it.
        if (Percent.decode(parts[0].split("\\?", 2)[0]).matches("(?s).*/\\.\\.?/.*")) {
            return Optional.empty();
        }
        return Optional.of(
                Percent.escapeQuery(parts[0]) + (parts.length > 1 ? "#" + Percent.escapeQuery(parts[1]) : ""));
    }

    public String location(String contextPath) {
        return localPath == null ? url : contextPath + url;
    }

    /** With a {@code returnTo} parameter, unless the value is missing or could leave the site. */
    public AppLink returningTo(@Nullable String value) {
        return returnTo(value).map(path -> withParameter("returnTo", path)).orElse(this);
    }

    public AppLink withParameter(String name, String value) {
        int hash = url.indexOf('#');
        String base = hash < 0 ? url : url.substring(0, hash);
        String parameter = (base.contains("?") ? "&" : "?") + name + "=" + Percent.encode(value);
        return new AppLink(base + parameter + url.substring(base.length()), localPath);
    }
}
