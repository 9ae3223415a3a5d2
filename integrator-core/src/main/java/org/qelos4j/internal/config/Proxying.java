package org.qelos4j.internal.config;

import java.util.List;
import org.qelos4j.internal.path.PathPattern;
import org.qelos4j.internal.text.Typed;

/** What the proxy passes on, and how many streams it keeps open. */
public record Proxying(List<PathPattern> paths, List<PathPattern> excluded, int maxStreams) {
    static Proxying from(Values values) {
        return new Proxying(
                values.read(Key.PROXY_PATHS, Proxying::apiPatterns),
                values.read(Key.PROXY_EXCLUDED_PATHS, Proxying::apiPatterns),
                values.read(Key.PROXY_MAX_STREAMS, Typed::count));
    }

    private static List<PathPattern> apiPatterns(String value) {
        List<PathPattern> patterns = Routes.patterns(value);
        if (patterns.stream().anyMatch(pattern -> pattern.segments().indexOf("api") != 0)) {
            throw new IllegalArgumentException(
                    "the proxy serves only /api, so start each pattern with it, as in /api/me");
        }
        return patterns;
    }
}
