package org.qelos4j.internal.text;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads values as people type them. A value that cannot be read gives an {@link IllegalArgumentException} that says
 * what is allowed, and never quotes the value.
 */
public final class Typed {
    private static final Pattern AMOUNT_AND_UNIT = Pattern.compile("(\\d{1,9}) ?(ms|s|m|h|d|)");
    private static final Duration LONGEST = Duration.ofDays(365);

    private Typed() {}

    /** Without surrounding spaces and quotes. */
    public static String clean(String value) {
        String text = value.strip();
        boolean quoted = text.length() >= 2
                && (text.charAt(0) == '"' || text.charAt(0) == '\'')
                && text.charAt(text.length() - 1) == text.charAt(0);
        return quoted ? text.substring(1, text.length() - 1).strip() : text;
    }

    public static boolean flag(String value) {
        return switch (value.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on", "1" -> true;
            case "false", "no", "off", "0" -> false;
            default -> throw new IllegalArgumentException("use true or false (or yes/no, on/off, 1/0)");
        };
    }

    public static int count(String value) {
        if (!value.matches("\\d{1,9}")) {
            throw new IllegalArgumentException("use a whole number from 0 to 999999999");
        }
        return Integer.parseInt(value);
    }

    public static Duration duration(String value) {
        Matcher typed = AMOUNT_AND_UNIT.matcher(value.toLowerCase(Locale.ROOT));
        Duration duration;
        try {
            duration = typed.matches()
                    ? unit(typed.group(2)).multipliedBy(Long.parseLong(typed.group(1)))
                    : Duration.parse(value);
        } catch (DateTimeParseException e) {
            throw new IllegalArgumentException("use a duration such as 500ms, 5s, 15m, PT5S, or a number of seconds");
        }
        if (duration.isNegative() || duration.compareTo(LONGEST) > 0) {
            throw new IllegalArgumentException("use a duration from 0 to 365d");
        }
        return duration;
    }

    private static Duration unit(String name) {
        return switch (name) {
            case "ms" -> Duration.ofMillis(1);
            case "m" -> Duration.ofMinutes(1);
            case "h" -> Duration.ofHours(1);
            case "d" -> Duration.ofDays(1);
            default -> Duration.ofSeconds(1);
        };
    }

    public static List<String> list(String value) {
        return Arrays.stream(value.split(",", -1))
                .map(Typed::clean)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** An absolute HTTP URL with no user name in it. */
    public static URI httpUrl(String value) {
        String allowed = "use an http or https URL such as https://app.example.com, with no user name, and a host"
                + " name of letters, digits, dots and hyphens";
        try {
            URI url = new URI(value);
            if (url.getHost() == null && String.valueOf(url.getRawAuthority()).matches("[^@]*_[^@]*")) {
                throw new IllegalArgumentException(
                        "Java's HTTP client cannot call a host name with an underscore. Use another name for it: in Docker Compose, rename the service with a hyphen, or give it a network alias");
            }
            boolean http = "http".equalsIgnoreCase(url.getScheme()) || "https".equalsIgnoreCase(url.getScheme());
            if (!http || url.getHost() == null || url.getRawUserInfo() != null || url.getPort() > 65_535) {
                throw new IllegalArgumentException(allowed);
            }
            return url;
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(allowed);
        }
    }

    /** The address of a Qelos, without a trailing slash or {@code /api}. */
    public static URI appUrl(String value) {
        URI url = httpUrl(clean(value));
        if (url.getRawQuery() != null || url.getRawFragment() != null) {
            throw new IllegalArgumentException("use a URL with no query or fragment");
        }
        String path = url.getRawPath().replaceFirst("(/+api)?/*$", "");
        return URI.create(url.getScheme().toLowerCase(Locale.ROOT) + "://" + url.getRawAuthority() + path);
    }

    /** A secret that can be sent in a header. */
    public static String token(String value) {
        String token = clean(value);
        if (token.isEmpty() || !token.chars().allMatch(c -> c > ' ' && c < 127)) {
            throw new IllegalArgumentException("use the token alone, in ASCII and with no spaces");
        }
        return token;
    }
}
