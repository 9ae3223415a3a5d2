package org.qelos4j.servlet.internal;

import jakarta.servlet.ServletRegistration;
import jakarta.servlet.http.HttpServletMapping;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.MappingMatch;
import org.qelos4j.spi.InboundRequest.AppRoute;

/** Tells from the container's mapping whether the app serves a request itself. */
public final class ServletRoutes {
    private ServletRoutes() {}

    /** A mapping to the placeholder servlet counts as none, as does the default mapping. */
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
}
