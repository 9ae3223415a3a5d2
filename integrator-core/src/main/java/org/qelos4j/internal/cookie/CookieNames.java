package org.qelos4j.internal.cookie;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Which cookies are ours.
 *
 * @param session names, or prefixes that end in {@code *}
 */
public record CookieNames(List<String> session, String access, String refresh) {
    private static final Pattern NAME = Pattern.compile("[\\w!#$%&'+.^`|~-]+");
    private static final String QELOS_PREFIX = "qlt_";

    public CookieNames {
        boolean valid = !session.isEmpty()
                && session.stream()
                        .allMatch(pattern -> pattern.equals("*") || isName(pattern.replaceFirst("\\*$", "")));
        if (!valid) {
            throw new IllegalArgumentException("use cookie names separated by commas; one may end in *");
        }
    }

    public static String name(String name) {
        if (!isName(name)) {
            throw new IllegalArgumentException("use a cookie name, with no spaces or separators");
        }
        return name;
    }

    static boolean isName(String name) {
        return NAME.matcher(name).matches();
    }

    public boolean isSession(Cookie cookie) {
        return !cookie.isNamed(access)
                && !cookie.isNamed(refresh)
                && matches(cookie.header(), cookie.nameStart(), cookie.nameEnd(), true);
    }

    public boolean isSession(String name) {
        return !name.equals(access) && !name.equals(refresh) && matches(name, 0, name.length(), true);
    }

    public boolean isCredential(String name) {
        return name.equals(access) || name.equals(refresh) || isClearedOnLogout(name);
    }

    /** The pattern {@code *} also matches the host app's own cookies, which a logout must not clear. */
    public boolean isClearedOnLogout(String name) {
        return isName(name) && (name.startsWith(QELOS_PREFIX) || matches(name, 0, name.length(), false));
    }

    private boolean matches(String text, int start, int end, boolean loneStar) {
        for (int i = 0; i < session.size(); i++) {
            String pattern = session.get(i);
            boolean prefix = pattern.endsWith("*");
            int length = prefix ? pattern.length() - 1 : pattern.length();
            boolean fits = prefix ? end - start >= length : end - start == length;
            if (fits && (length > 0 || loneStar) && text.regionMatches(start, pattern, 0, length)) {
                return true;
            }
        }
        return false;
    }
}
