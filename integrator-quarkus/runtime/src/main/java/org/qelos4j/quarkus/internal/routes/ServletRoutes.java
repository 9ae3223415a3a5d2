package org.qelos4j.quarkus.internal.routes;

import jakarta.inject.Singleton;
import jakarta.servlet.ServletContext;
import java.util.List;
import org.qelos4j.spi.InboundRequest.AppRoute;

/** Matches a path against the app's servlet mappings. It is a bean only in apps that have servlets. */
@Singleton
public class ServletRoutes implements OtherRoutes {
    private static final String EVERYTHING = "/*";

    private final String contextPath;
    private final List<String> mappings;

    ServletRoutes(ServletContext servlets) {
        this.contextPath = servlets.getContextPath().replaceFirst("/$", "");
        this.mappings = servlets.getServletRegistrations().values().stream()
                .flatMap(servlet -> servlet.getMappings().stream())
                .toList();
    }

    @Override
    public AppRoute find(String wholePath) {
        if (!wholePath.startsWith(contextPath + "/")) {
            return AppRoute.NONE;
        }
        String path = wholePath.substring(contextPath.length());
        if (mappings.stream().anyMatch(mapping -> !mapping.equals(EVERYTHING) && matches(mapping, path))) {
            return AppRoute.SPECIFIC;
        }
        return mappings.contains(EVERYTHING) ? AppRoute.CATCH_ALL : AppRoute.NONE;
    }

    private static boolean matches(String mapping, String path) {
        if (mapping.endsWith("/*")) {
            return (path + "/").startsWith(mapping.substring(0, mapping.length() - 1));
        }
        return mapping.startsWith("*.") ? path.endsWith(mapping.substring(1)) : path.equals(mapping);
    }
}
