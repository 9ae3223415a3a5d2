package org.qelos4j.spring.internal.flow;

import jakarta.servlet.http.HttpServletRequest;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.qelos4j.spi.InboundRequest.AppRoute;
import org.springframework.http.server.PathContainer;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.mvc.condition.PathPatternsRequestCondition;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;
import org.springframework.web.util.ServletRequestPathUtils;
import org.springframework.web.util.pattern.PathPattern;

/** Matches the paths of controllers and actuator endpoints, ignoring their conditions on method, headers and type. */
final class ControllerPaths {
    private final Set<String> literals = new HashSet<>();
    private final Set<PathPattern> patterns = new LinkedHashSet<>();

    ControllerPaths(List<HandlerMapping> mappings) {
        for (HandlerMapping mapping : mappings) {
            if (mapping instanceof RequestMappingInfoHandlerMapping controllers) {
                controllers.getHandlerMethods().keySet().forEach(this::add);
            }
        }
    }

    private void add(RequestMappingInfo info) {
        PathPatternsRequestCondition paths = info.getPathPatternsCondition();
        if (paths != null) {
            literals.addAll(paths.getDirectPaths());
            paths.getPatterns().stream().filter(PathPattern::hasPatternSyntax).forEach(patterns::add);
        }
    }

    /** A pattern whose first segment is a wildcard or a variable counts as a catch-all. */
    static AppRoute routeOf(String pattern) {
        return pattern.startsWith("/*") || pattern.startsWith("/{") ? AppRoute.CATCH_ALL : AppRoute.SPECIFIC;
    }

    AppRoute find(HttpServletRequest request) {
        ProbeRequest probe = new ProbeRequest(request, request.getMethod());
        PathContainer path = ServletRequestPathUtils.getParsedRequestPath(probe).pathWithinApplication();
        if (literals.contains(path.value())) {
            return AppRoute.SPECIFIC;
        }
        AppRoute best = AppRoute.NONE;
        for (PathPattern pattern : patterns) {
            if (pattern.matches(path)) {
                best = routeOf(pattern.getPatternString());
                if (best == AppRoute.SPECIFIC) {
                    break;
                }
            }
        }
        return best;
    }
}
