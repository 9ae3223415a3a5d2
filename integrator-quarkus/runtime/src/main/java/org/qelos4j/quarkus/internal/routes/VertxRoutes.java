package org.qelos4j.quarkus.internal.routes;

import io.vertx.ext.web.Route;
import io.vertx.ext.web.Router;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Matches a path against the router's routes. Vert.x cannot tell an endpoint from a handler that calls {@code next()},
 * so a route for everything under the path's first segment, such as {@code /api/*}, is taken to be such a handler.
 */
final class VertxRoutes {
    private static final Pattern PARAMETER = Pattern.compile(":\\w+");
    private static final String UNLIKELY_SUBPATH = "/~/~/~/~/~/~/~/~";

    private final Router router;
    private final Map<String, Pattern> templates = new ConcurrentHashMap<>();
    private final Map<String, Pattern> regexes = new ConcurrentHashMap<>();

    VertxRoutes(Router router) {
        this.router = router;
    }

    /** Routes up to the current one have already passed the request on. */
    boolean serves(Route current, String path) {
        List<Route> routes = router.getRoutes();
        int firstSegmentEnd = path.indexOf('/', 1);
        String unrelated = (firstSegmentEnd < 0 ? path : path.substring(0, firstSegmentEnd)) + UNLIKELY_SUBPATH;
        return routes.subList(routes.indexOf(current) + 1, routes.size()).stream()
                .anyMatch(route -> isSpecificTo(route, "", path, unrelated));
    }

    /** Whether the route matches the path, and does not match an unrelated one under the same first segment. */
    private boolean isSpecificTo(Route route, String mount, String path, String unrelated) {
        String own = route.getPath();
        if (route.getSubRouter() != null) {
            String below = own == null ? mount : mount + withoutLastSlash(own);
            return route.getSubRouter().getRoutes().stream().anyMatch(sub -> isSpecificTo(sub, below, path, unrelated));
        }
        Pattern pattern;
        if (own == null && route.isRegexPath()) {
            // Only Route.getName shows the expression, so a route that was given a name matches nothing here.
            pattern = regexes.computeIfAbsent(regexOf(mount) + "(?:" + route.getName() + ")", VertxRoutes::compile);
        } else {
            String template = mount + (own == null ? "/*" : route.isExactPath() ? own : own + "*");
            pattern = templates.computeIfAbsent(template, VertxRoutes::patternOf);
        }
        return pattern.matcher(path).matches() && !pattern.matcher(unrelated).matches();
    }

    private static Pattern compile(String regex) {
        try {
            return Pattern.compile(regex);
        } catch (IllegalArgumentException onlyAName) {
            return Pattern.compile(regex, Pattern.LITERAL);
        }
    }

    private static Pattern patternOf(String template) {
        if (template.endsWith("/*")) {
            return Pattern.compile(regexOf(template.substring(0, template.length() - 2)) + "(/.*)?");
        }
        if (template.endsWith("*")) {
            return Pattern.compile(regexOf(template.substring(0, template.length() - 1)) + ".*");
        }
        return Pattern.compile(regexOf(withoutLastSlash(template)) + "/?");
    }

    private static String regexOf(String template) {
        return Arrays.stream(PARAMETER.split(template, -1)).map(Pattern::quote).collect(Collectors.joining("[^/]+"));
    }

    private static String withoutLastSlash(String path) {
        return path.endsWith("/") ? path.substring(0, path.length() - 1) : path;
    }
}
