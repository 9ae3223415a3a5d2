package org.qelos4j.internal.config;

import java.util.List;
import org.qelos4j.internal.path.PathPattern;
import org.qelos4j.internal.text.Typed;

/** What the proxy passes on, and how many streams it keeps open. */
public record Proxying(List<PathPattern> paths, List<PathPattern> excluded, int maxStreams) {
    static Proxying from(Values values) {
        return new Proxying(
                values.read(Key.PROXY_PATHS, Routes::patterns),
                values.read(Key.PROXY_EXCLUDED_PATHS, Routes::patterns),
                values.read(Key.PROXY_MAX_STREAMS, Typed::count));
    }
}
