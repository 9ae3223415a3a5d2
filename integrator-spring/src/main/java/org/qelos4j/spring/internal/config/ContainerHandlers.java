package org.qelos4j.spring.internal.config;

import jakarta.servlet.ServletContext;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.qelos4j.servlet.internal.container.Container;
import org.qelos4j.servlet.internal.container.SocketEndpoints;
import org.qelos4j.servlet.internal.guard.CallerParameters;
import org.qelos4j.servlet.internal.guard.GuardedClass;
import org.qelos4j.servlet.internal.guard.Handlers;
import org.qelos4j.servlet.internal.startup.FilterOrder;
import org.qelos4j.spring.internal.flow.RequestFlow;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.context.ApplicationContext;
import org.springframework.util.ClassUtils;
import org.springframework.web.context.WebApplicationContext;

/**
 * Does for WebSocket endpoints and Jersey's filter what the servlet adapter does as an app starts. Boot runs no
 * {@code ServletContainerInitializer}, and has no {@code QelosFilter}.
 */
public final class ContainerHandlers implements SmartInitializingSingleton {
    /** The filter that serves the proxy ahead of Jersey's, which answers 404 and passes nothing on. */
    public static final String BEFORE_JERSEY = "qelosJerseyRoutesFilter";

    private static final String EXPORTER = "org.springframework.web.socket.server.standard.ServerEndpointExporter";

    private final ApplicationContext context;

    public ContainerHandlers(ApplicationContext context) {
        this.context = context;
    }

    @Override
    public void afterSingletonsInstantiated() {
        ServletContext app = context instanceof WebApplicationContext web ? web.getServletContext() : null;
        if (app == null) {
            return;
        }
        for (String filter : List.of(RequestFlow.FIRST_FILTER, BEFORE_JERSEY)) {
            if (app.getFilterRegistration(filter) != null) {
                FilterOrder.putAheadOfHandlers(app, filter);
            }
        }
        if (app.getAttribute(SocketEndpoints.SERVER_CONTAINER) != null) {
            Stream.concat(beanClasses(), exportedClasses())
                    .filter(Handlers::isSocket)
                    .forEach(endpoint -> check(endpoint, app));
        }
    }

    private static void check(Class<?> endpoint, ServletContext app) {
        List<GuardedClass.Use> uses = GuardedClass.of(endpoint).uses();
        if (uses.isEmpty()) {
            return;
        }
        CallerParameters.refuseInMessages(endpoint);
        if (Container.of(app) == null) {
            throw new IllegalStateException("@RequireUser on " + uses.get(0).place()
                    + " would guard nothing: only Jetty and Tomcat tell which endpoint a handshake is for."
                    + " Guard its path with qelos.routes.protected instead.");
        }
    }

    private Stream<Class<?>> beanClasses() {
        return Stream.of(context.getBeanNamesForType(Object.class, true, false))
                .<Class<?>>map(name -> context.getType(name, false))
                .filter(Objects::nonNull);
    }

    /** The endpoints that are no beans. The exporter has no getter for them. */
    private Stream<Class<?>> exportedClasses() {
        if (!ClassUtils.isPresent(EXPORTER, context.getClassLoader())) {
            return Stream.empty();
        }
        return context.getBeanProvider(ClassUtils.resolveClassName(EXPORTER, context.getClassLoader())).stream()
                .map(exporter -> new DirectFieldAccessor(exporter).getPropertyValue("annotatedEndpointClasses"))
                .flatMap(listed -> listed instanceof List<?> classes ? classes.stream() : Stream.empty())
                .map(type -> (Class<?>) type);
    }
}
