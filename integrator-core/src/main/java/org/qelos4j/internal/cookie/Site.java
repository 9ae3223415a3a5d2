package org.qelos4j.internal.cookie;

import java.net.URI;
import java.util.Locale;
import java.util.regex.Pattern;
import org.qelos4j.internal.text.Percent;
import org.qelos4j.internal.text.Typed;

/**
 * The app as a browser sees it.
 *
 * @param authority the host, with its port if it has one
 * @param prefix the path of the app's root: empty text, or as in {@code /shop}
 * @param configured whether it comes from {@code public-url}, and not from a request
 */
public record Site(String authority, boolean secure, String prefix, boolean configured) {
    private static final Pattern PORT = Pattern.compile(":\\d*$");
    private static final Pattern LOOPBACK =
            Pattern.compile("(.+\\.)?localhost|127(\\.\\d{1,3}){3}|\\[(::1|0:0:0:0:0:0:0:1)]");

    public static Site of(String authority, boolean secure, String prefix) {
        return new Site(authority, secure, plain(prefix), false);
    }

    /** Reads the setting. */
    public static Site parse(String publicUrl) {
        URI url = Typed.httpUrl(publicUrl);
        if (url.getRawQuery() != null
                || url.getRawFragment() != null
                || url.getPath().matches("(?s).*(;|/\\.\\.?(/|$)).*")) {
            throw new IllegalArgumentException(
                    "use the address of the app's root, such as https://example.com/shop, with no query");
        }
        boolean secure = url.getScheme().equalsIgnoreCase("https");
        boolean defaultPort = url.getPort() < 0 || url.getPort() == (secure ? 443 : 80);
        String host = url.getHost().toLowerCase(Locale.ROOT);
        return new Site(defaultPort ? host : host + ":" + url.getPort(), secure, plain(url.getRawPath()), true);
    }

    /** A prefix may come from a header. It must not turn a redirect into {@code //host}, or add to a cookie. */
    private static String plain(String prefix) {
        StringBuilder plain = new StringBuilder();
        for (String segment : prefix.split("/", -1)) {
            if (!segment.isEmpty()) {
                plain.append('/').append(Percent.escapePath(segment).replace(";", "%3B"));
            }
        }
        return plain.toString();
    }

    /** In lower case, without a port. */
    public String host() {
        return PORT.matcher(authority).replaceFirst("").toLowerCase(Locale.ROOT);
    }

    public String origin() {
        return (secure ? "https://" : "http://") + authority;
    }

    /** The {@code Location} for a path on this host. A request's own host is left for the browser to fill in. */
    public String locationOf(String path) {
        return configured ? origin() + path : path;
    }

    boolean isPlainLoopback() {
        return !secure && LOOPBACK.matcher(host()).matches();
    }

    String root() {
        return prefix.isEmpty() ? "/" : prefix;
    }
}
