package org.qelos4j.internal.cookie;

import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The app as a browser sees it.
 *
 * @param host in lower case, without a port
 */
public record Site(String host, boolean secure, String contextPath) {
    private static final Pattern PORT = Pattern.compile(":\\d*$");
    private static final Pattern LOOPBACK =
            Pattern.compile("(.+\\.)?localhost|127(\\.\\d{1,3}){3}|\\[(::1|0:0:0:0:0:0:0:1)]");

    public static Site of(String authority, boolean secure, String contextPath) {
        return new Site(PORT.matcher(authority).replaceFirst("").toLowerCase(Locale.ROOT), secure, contextPath);
    }

    boolean isPlainLoopback() {
        return !secure && LOOPBACK.matcher(host).matches();
    }

    String root() {
        return contextPath.isEmpty() ? "/" : contextPath;
    }
}
