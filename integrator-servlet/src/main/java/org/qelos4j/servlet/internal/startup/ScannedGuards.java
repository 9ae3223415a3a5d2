package org.qelos4j.servlet.internal.startup;

import jakarta.servlet.FilterRegistration;
import jakarta.servlet.ServletContext;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.annotation.WebListener;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.qelos4j.servlet.internal.container.AppClasses;
import org.qelos4j.servlet.internal.container.Container;
import org.qelos4j.servlet.internal.guard.CallerParameters;
import org.qelos4j.servlet.internal.guard.GuardedClass;
import org.qelos4j.servlet.internal.guard.Handlers;
import org.qelos4j.servlet.internal.guard.ResourceMethods;

/** Accounts for each annotation that the container's scan found. */
final class ScannedGuards {
    private static final Set<String> CXF_SERVLET = Set.of("org.apache.cxf.transport.servlet.AbstractHTTPServlet");

    private final ServletContext app;
    private final Set<Class<?>> candidates = new LinkedHashSet<>();
    private final List<Class<?>> servlets;

    ScannedGuards(ServletContext app, Set<Class<?>> annotated) {
        this.app = app;
        this.servlets = app.getServletRegistrations().values().stream()
                .<Class<?>>flatMap(servlet -> Stream.ofNullable(AppClasses.of(app, servlet)))
                .toList();
        candidates.addAll(annotated);
        // A class inherits the guards of its supertypes, but Tomcat's scan gives only the class that is annotated.
        Stream.concat(servlets.stream(), AppClasses.inWar(app).stream())
                .filter(type -> annotated.stream().anyMatch(supertype -> supertype.isAssignableFrom(type)))
                .forEach(candidates::add);
    }

    /** Throws for a guard that cannot take effect. */
    void check() {
        for (Class<?> type : candidates) {
            List<GuardedClass.Use> uses = GuardedClass.of(type).uses();
            if (!uses.isEmpty()) {
                String place = uses.get(0).place();
                check(type, uses.get(0).owner() == type ? place : place + ", which " + type.getName() + " inherits,");
            }
        }
    }

    private void check(Class<?> type, String place) {
        if (Handlers.isSocket(type)) {
            CallerParameters.refuseInMessages(type);
            if (Container.of(app) == null) {
                throw refusal(
                        place,
                        "only Jetty and Tomcat tell which endpoint a handshake is for."
                                + " Check the session's principal in @OnOpen.");
            }
        } else if (isResource(type)) {
            ResourceMethods.check(type);
            if (servlets.stream().anyMatch(servlet -> Handlers.extendsAny(servlet, CXF_SERVLET))) {
                throw refusal(place, "CXF is not supported. Use qelos.routes.protected or requireUser().");
            }
        } else if (!hasHandlerBelow(type) && !mayBeSpringBean(type)) {
            throw refusal(
                    place,
                    "it works on registered servlets, Jakarta REST resources and WebSocket endpoints."
                            + " Elsewhere, use qelos.routes.protected or call QelosContext.current().requireUser().");
        }
        // Spring's adapter has filters of its own, and checks them itself.
        if (!Handlers.springGuardsBeans()) {
            checkFilter(type, place);
        }
    }

    private void checkFilter(Class<?> type, String place) {
        List<? extends FilterRegistration> filters = app.getFilterRegistrations().values().stream()
                .filter(this::runsOurs)
                .toList();
        if (filters.isEmpty()) {
            throw refusal(place, "this app has no QelosFilter. Register it, and map it to /*.");
        }
        if (Handlers.isSocket(type)
                && !FilterCoverage.of(filters).covers(Handlers.socketPath(type).orElse("/*"))) {
            throw refusal(place, "QelosFilter does not see its handshakes. Map the filter to /*.");
        }
    }

    /** Whether a filter is ours, or one of the app's that wraps it. */
    private boolean runsOurs(FilterRegistration filter) {
        Class<?> type = AppClasses.of(app, filter);
        return StartUp.isOurs(filter) || (type != null && GuardedClass.mayMention(type, StartUp.FILTER_CLASS));
    }

    private boolean hasHandlerBelow(Class<?> type) {
        return candidates.stream()
                .filter(type::isAssignableFrom)
                .anyMatch(subtype -> servlets.contains(subtype) || Handlers.isSocket(subtype) || isResource(subtype));
    }

    private static boolean isResource(Class<?> type) {
        return !ResourceMethods.of(type).isEmpty();
    }

    private static boolean mayBeSpringBean(Class<?> type) {
        return Handlers.springGuardsBeans()
                && !type.isAnnotationPresent(WebFilter.class)
                && !type.isAnnotationPresent(WebListener.class);
    }

    private static IllegalStateException refusal(String place, String reason) {
        return new IllegalStateException("@RequireUser on " + place + " would guard nothing: " + reason);
    }
}
