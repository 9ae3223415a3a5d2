package org.qelos4j.spring.internal.flow;

import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.qelos4j.servlet.QelosProxyServlet;
import org.qelos4j.servlet.internal.ServletRoutes;
import org.qelos4j.spi.InboundRequest.AppRoute;
import org.springframework.context.ApplicationContext;
import org.springframework.util.ClassUtils;
import org.springframework.web.cors.CorsConfiguration;

/** What the app's router knows of a request. It keeps Spring MVC's classes out of an app that lacks them. */
interface AppRoutes {
    static AppRoutes of(ApplicationContext context) {
        return ClassUtils.isPresent(
                        "org.springframework.web.servlet.DispatcherServlet", AppRoutes.class.getClassLoader())
                ? new MvcRoutes(context)
                : request -> ServletRoutes.appRoute(request, QelosProxyServlet.class);
    }

    /** Whether the app serves the path itself. */
    AppRoute find(HttpServletRequest request);

    /** The CORS rules that the router would apply. */
    default @Nullable CorsConfiguration corsRulesFor(ProbeRequest request) {
        return null;
    }
}
