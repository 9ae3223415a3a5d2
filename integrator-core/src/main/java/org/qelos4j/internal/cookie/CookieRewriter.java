package org.qelos4j.internal.cookie;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a cookie that Qelos set for its own host and {@code /api} into one for the whole app. */
public final class CookieRewriter {
    /** When a cookie is marked {@code Secure}. */
    public enum Secure {
        ALWAYS,
        NEVER,
        /** Except on plain HTTP to a loopback host. */
        AUTO
    }

    private static final String HOST_ONLY = "host-only";
    private static final int LONGEST_HOST_NAME = 253;
    private static final String LABEL = "[a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?";
    private static final Pattern HOST_NAME = Pattern.compile(LABEL + "(\\." + LABEL + ")*");

    private final @Nullable String domain;
    private final String sameSite;
    private final Secure secure;

    /** With no domain, a cookie that has one gets the inbound host. */
    public CookieRewriter(@Nullable String domain, String sameSite, Secure secure) {
        this.domain = domain;
        this.sameSite = sameSite;
        this.secure = secure;
    }

    /** Checks the setting. */
    public static String domain(String value) {
        String domain = value.toLowerCase(Locale.ROOT).replaceFirst("^\\.", "");
        if (!isHostName(domain)) {
            throw new IllegalArgumentException(
                    "use a domain such as example.com, with no scheme or port, or host-only");
        }
        return domain;
    }

    private static boolean isHostName(String host) {
        return host.length() <= LONGEST_HOST_NAME && HOST_NAME.matcher(host).matches();
    }

    /** The headers for the browser: one, or two to remove a cookie that it may also hold under {@code /api}. */
    public List<String> rewrite(SetCookie original, Site site) {
        SetCookie cookie = withSecurity(withDomain(original, site), site);
        String path = original.attribute("Path")
                .filter(given -> given.startsWith("/"))
                .orElse("/");
        boolean apiRoot = path.equals("/api") || path.equals("/api/");
        cookie = cookie.with("Path", apiRoot || path.equals("/") ? site.root() : site.contextPath() + path);
        if (!original.isRemoval()) {
            return List.of(cookie.header());
        }
        // Qelos writes Max-Age=-1, which Java's clients read as "keep until the browser closes".
        cookie = cookie.with("Max-Age", "0").with("Expires", "Thu, 01 Jan 1970 00:00:00 GMT");
        return apiRoot
                ? List.of(
                        cookie.header(),
                        cookie.with("Path", site.contextPath() + "/api").header())
                : List.of(cookie.header());
    }

    private SetCookie withDomain(SetCookie cookie, Site site) {
        if (HOST_ONLY.equals(domain) || cookie.name().startsWith("__Host-")) {
            return cookie.without("Domain");
        }
        if (domain != null) {
            return cookie.with("Domain", domain);
        }
        return cookie.attribute("Domain").isPresent() && isHostName(site.host())
                ? cookie.with("Domain", site.host())
                : cookie.without("Domain");
    }

    private SetCookie withSecurity(SetCookie cookie, Site site) {
        boolean ownSameSite = cookie.attribute("SameSite")
                .filter(given -> given.equalsIgnoreCase("Lax") || given.equalsIgnoreCase("Strict"))
                .isPresent();
        SetCookie scoped = ownSameSite ? cookie : cookie.with("SameSite", sameSite);
        boolean browserInsists = (!ownSameSite && sameSite.equals("None"))
                || cookie.name().startsWith("__Host-")
                || cookie.name().startsWith("__Secure-");
        boolean marked = secure == Secure.ALWAYS || (secure == Secure.AUTO && !site.isPlainLoopback());
        return marked || browserInsists
                ? scoped.with("Secure", "")
                : scoped.without("Secure").without("Partitioned");
    }
}
