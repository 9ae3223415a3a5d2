package org.qelos4j.internal.path;

import java.util.List;
import org.qelos4j.internal.text.Percent;

/** Matches a path and what is below it, by whole segments. A {@code *} stands for any one segment. */
public record PathPattern(List<String> segments, boolean bareRoot) {
    public static PathPattern parse(String text) {
        // A pattern always matches what is below it, so a trailing /**, as other frameworks write that, is dropped.
        String path = text.replaceFirst("/(\\*\\*)?$", "");
        if (!text.startsWith("/") || RequestPath.isOdd(path.isEmpty() ? "/" : path) || path.endsWith("/")) {
            throw notAPattern();
        }
        List<String> segments = path.isEmpty()
                ? List.of()
                : List.of(Percent.decode(path).substring(1).split("/", -1));
        boolean otherSyntax = path.matches(".*[?{}\\s].*")
                || segments.stream().anyMatch(segment -> segment.contains("*") && !segment.equals("*"));
        if (otherSyntax) {
            throw notAPattern();
        }
        return new PathPattern(segments, text.equals("/"));
    }

    /** Decoded, and with no trailing slash unless it is the root. */
    public String text() {
        return "/" + String.join("/", segments);
    }

    private static IllegalArgumentException notAPattern() {
        return new IllegalArgumentException(
                "use paths such as /health or /teams/*/settings, separated by commas, where * is one whole segment");
    }

    /**
     * Whether a guard with this pattern applies. A guard on {@code /} covers everything. Letter case plays no part, since
     * a router or a file system may ignore it.
     */
    public boolean covers(String path) {
        return matches(path, true);
    }

    private boolean matches(String path, boolean ignoreCase) {
        int at = 0;
        for (int i = 0; i < segments.size(); i++) {
            if (at == path.length() || path.charAt(at) != '/') {
                return false;
            }
            int start = at + 1;
            int slash = path.indexOf('/', start);
            at = slash < 0 ? path.length() : slash;
            String segment = segments.get(i);
            boolean same = segment.equals("*")
                    ? at > start
                    : segment.length() == at - start
                            && path.regionMatches(ignoreCase, start, segment, 0, segment.length());
            if (!same) {
                return false;
            }
        }
        return true;
    }

    /** Whether an exemption with this pattern applies. Whoever opens {@code /} means the home page, not the app. */
    public boolean opens(String path) {
        return bareRoot ? path.equals("/") : matches(path, false);
    }
}
