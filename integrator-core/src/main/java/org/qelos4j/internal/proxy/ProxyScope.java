package org.qelos4j.internal.proxy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.qelos4j.internal.config.Proxying;
import org.qelos4j.internal.path.ApiPath;
import org.qelos4j.internal.path.PathPattern;
import org.qelos4j.internal.path.RequestPath;
import org.qelos4j.internal.text.Percent;

/** Which paths below {@code /api} are passed on. When in doubt, a path is not. */
final class ProxyScope {
    private static final PathPattern ONE_CONFIGURATION = PathPattern.parse("/api/configurations/*");

    private final List<PathPattern> listed;
    private final List<PathPattern> excluded;

    ProxyScope(Proxying settings) {
        this.listed = settings.paths();
        this.excluded = settings.excluded();
    }

    boolean includes(RequestPath path) {
        return listed.stream().anyMatch(pattern -> lists(pattern, path))
                && excluded.stream().noneMatch(pattern -> excludes(pattern, path));
    }

    /** The part that the pattern names has to be plain. What is below it, such as a file's name, may be odd. */
    private static boolean lists(PathPattern pattern, RequestPath path) {
        if (!path.isOdd()) {
            return pattern.opens(path.decoded());
        }
        String named = Arrays.stream(path.raw().split("/", -1))
                .limit(pattern.segments().size() + 1L)
                .collect(Collectors.joining("/"));
        return RequestPath.of(named, "", null).isOpenedBy(List.of(pattern));
    }

    private static boolean excludes(PathPattern pattern, RequestPath path) {
        return path.isCoveredBy(pattern) || (path.isOdd() && pattern.covers(asExpressReads(path)));
    }

    /** Express splits a path before it decodes it, so an escaped slash stays inside its segment. */
    private static String asExpressReads(RequestPath path) {
        return Arrays.stream(path.raw().split("/+", -1))
                .map(segment -> Percent.decode(segment).replace("/", "%2F"))
                .collect(Collectors.joining("/"));
    }

    /** Qelos caches what only admins may read under such a key, in the same cache that serves everyone else. */
    static boolean namesPrivateConfiguration(RequestPath path) {
        return path.isCoveredBy(ONE_CONFIGURATION)
                && ApiPath.segments(path.raw()).stream().anyMatch(segment -> segment.startsWith("admin:"));
    }
}
