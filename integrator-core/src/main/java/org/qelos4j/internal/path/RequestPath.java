package org.qelos4j.internal.path;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.text.Percent;

/**
 * A request's path below the app's root. A path is odd if routers could read it in different ways, as with {@code ..} or
 * {@code ;}. An odd path is never exempt from a guard, and is guarded if any reading of it is.
 */
public final class RequestPath {
    private final String raw;
    private final String decoded;
    private final boolean odd;
    private final @Nullable String routed;
    /** Null if there are too many to list. */
    private final @Nullable List<String> readings;

    private RequestPath(
            String raw, String decoded, boolean odd, @Nullable String routed, @Nullable List<String> readings) {
        this.raw = raw;
        this.decoded = decoded;
        this.odd = odd;
        this.routed = decoded.equals(routed) ? null : routed;
        this.readings = readings;
    }

    public static RequestPath of(String rawPath, String contextPath, @Nullable String routedPath) {
        String root = Percent.decode(contextPath);
        String whole = Percent.decode(rawPath);
        boolean inside = isUnder(whole, root);
        String raw = inside ? afterSegmentsOf(root, rawPath) : rawPath;
        String decoded = below(root, whole);
        if (inside && !isOdd(rawPath)) {
            return new RequestPath(raw, decoded, false, routedPath, List.of(decoded));
        }
        List<String> readings = Readings.of(rawPath)
                .map(all -> all.stream().map(reading -> below(root, reading)).toList())
                .orElse(null);
        return new RequestPath(raw, decoded, true, routedPath, readings);
    }

    /** As it was sent. */
    public String raw() {
        return raw;
    }

    public String decoded() {
        return decoded;
    }

    public boolean isOdd() {
        return odd;
    }

    public boolean isOpenedBy(List<PathPattern> patterns) {
        for (int i = 0; !odd && i < patterns.size(); i++) {
            if (patterns.get(i).opens(decoded)) {
                return true;
            }
        }
        return false;
    }

    public boolean isCoveredBy(PathPattern pattern) {
        if (readings == null || (routed != null && pattern.covers(routed))) {
            return true;
        }
        return odd ? readings.stream().anyMatch(pattern::covers) : pattern.covers(decoded);
    }

    /** Whether some server would take the path to be outside this directory. */
    public boolean mayLeave(String directory) {
        return readings == null || (odd && !readings.stream().allMatch(reading -> isUnder(reading, directory)));
    }

    /** Whether some server would find a {@code ..} segment or a control character in it. */
    public boolean mayClimb() {
        return readings == null
                || (odd
                        && readings.stream()
                                .anyMatch(reading -> (reading + "/").contains("/../")
                                        || reading.chars().anyMatch(Character::isISOControl)));
    }

    public static boolean isUnder(String path, String directory) {
        return path.startsWith(directory)
                && (path.length() == directory.length() || path.charAt(directory.length()) == '/');
    }

    private static String below(String root, String path) {
        if (!isUnder(path, root)) {
            return path;
        }
        return path.length() == root.length() ? "/" : path.substring(root.length());
    }

    private static String afterSegmentsOf(String root, String rawPath) {
        int at = 0;
        for (int slash = root.indexOf('/'); slash >= 0 && at >= 0; slash = root.indexOf('/', slash + 1)) {
            at = rawPath.indexOf('/', at + 1);
        }
        return at < 0 ? "/" : rawPath.substring(at);
    }

    static boolean isOdd(String rawPath) {
        if (!rawPath.startsWith("/") || hasOddText(rawPath)) {
            return true;
        }
        if (rawPath.indexOf('%') < 0) {
            return false;
        }
        String lowerCase = rawPath.toLowerCase(Locale.ROOT);
        String decoded = Percent.decode(rawPath);
        return lowerCase.contains("%2f")
                || lowerCase.contains("%2e")
                || hasOddText(decoded)
                || !Percent.decode(decoded).equals(decoded);
    }

    private static boolean hasOddText(String path) {
        char previous = 0;
        for (int i = 0; i < path.length(); i++) {
            char c = path.charAt(i);
            boolean doubled = c == previous && (c == '/' || c == '.');
            boolean dotSegment = c == '.' && previous == '/' && (i + 1 == path.length() || path.charAt(i + 1) == '/');
            if (doubled || dotSegment || c == ';' || c == '\\' || c == '#' || Character.isISOControl(c)) {
                return true;
            }
            previous = c;
        }
        return false;
    }
}
