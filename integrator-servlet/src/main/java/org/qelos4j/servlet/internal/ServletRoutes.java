package org.qelos4j.servlet.internal;

import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRegistration;
import jakarta.servlet.http.HttpServletMapping;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.MappingMatch;
import org.jspecify.annotations.Nullable;
import org.qelos4j.servlet.internal.container.AppClasses;
import org.qelos4j.spi.InboundRequest.AppRoute;

/** Reads the container's servlet mappings and registrations. */
public final class ServletRoutes {
    private ServletRoutes() {}

    /** Whether the app serves the request itself. The default servlet and the placeholder servlet do not count. */
    public static AppRoute appRoute(HttpServletRequest request, Class<?> placeholder) {
        HttpServletMapping mapping = request.getHttpServletMapping();
        if (mapping == null || mapping.getMappingMatch() == null || mapping.getMappingMatch() == MappingMatch.DEFAULT) {
            return AppRoute.NONE;
        }
        ServletRegistration servlet = request.getServletContext().getServletRegistration(mapping.getServletName());
        if (servlet != null && placeholder.getName().equals(servlet.getClassName())) {
            return AppRoute.NONE;
        }
        return mapping.getPattern().equals("/*") ? AppRoute.CATCH_ALL : AppRoute.SPECIFIC;
    }

    /** Null if there is no such servlet, or if it has no class that could run. */
    public static @Nullable Class<?> classOf(ServletContext app, String servletName) {
        ServletRegistration servlet = app.getServletRegistration(servletName);
        return servlet == null ? null : AppClasses.of(app, servlet);
    }
}
