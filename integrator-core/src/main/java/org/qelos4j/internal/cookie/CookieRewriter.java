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

    /** Whether a browser withholds the cookies from a navigation that another site began. */
    public boolean isStrict() {
        return sameSite.equals("Strict");
    }

    static boolean isHostName(String host) {
        return host.length() <= LONGEST_HOST_NAME && HOST_NAME.matcher(host).matches();
    }

    /** The headers for the browser: one, or two to remove a cookie that it may also hold under {@code /api}. */
    public List<String> rewrite(SetCookie original, Site site) {
        SetCookie cookie = scoped(original, site);
        if (!original.isRemoval()) {
            return List.of(cookie.header());
        }
        // Qelos writes Max-Age=-1, which Java's clients read as "keep until the browser closes".
        cookie = cookie.with("Max-Age", "0").with("Expires", "Thu, 01 Jan 1970 00:00:00 GMT");
        return isForApi(original) && !cookie.isBoundToHost()
                ? List.of(
                        cookie.header(),
                        cookie.with("Path", site.prefix() + "/api").header())
                : List.of(cookie.header());
    }

    /** The cookie with the domain, path and security that the browser gets. */
    public SetCookie scoped(SetCookie original, Site site) {
        return withSecurity(withDomain(original, site), site).with("Path", pathOf(original, site));
    }

    private static String pathOf(SetCookie cookie, Site site) {
        if (cookie.isBoundToHost()) {
            return "/";
        }
        return cookie.attribute("Path")
                .filter(path -> path.startsWith("/") && !path.equals("/") && !isForApi(cookie))
                .map(site.prefix()::concat)
                .orElseGet(site::root);
    }

    private static boolean isForApi(SetCookie cookie) {
        String path = cookie.attribute("Path").orElse("");
        return path.equals("/api") || path.equals("/api/");
    }

    private SetCookie withDomain(SetCookie cookie, Site site) {
        if (HOST_ONLY.equals(domain) || cookie.isBoundToHost()) {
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
        boolean browserInsists = (!ownSameSite && sameSite.equals("None")) || cookie.needsSecure();
        boolean marked = secure == Secure.ALWAYS || (secure == Secure.AUTO && !site.isPlainLoopback());
        return marked || browserInsists
                ? scoped.with("Secure", "")
                : scoped.without("Secure").without("Partitioned");
    }
}
