package org.qelos4j.servlet.internal.container;

import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Tomcat 10.1 or 11. */
final class TomcatContainer implements Container {
    private final ServletContext app;
    private final Object context;

    private TomcatContainer(ServletContext app, Object context) {
        this.app = app;
        this.context = context;
    }

    static @Nullable Container of(ServletContext app) {
        Object resources = app.getAttribute("org.apache.catalina.resources");
        return resources == null ? null : new TomcatContainer(app, Reflection.get(resources, "getContext"));
    }

    private Object[] mappings() {
        return (Object[]) Reflection.get(context, "findFilterMaps");
    }

    @Override
    public List<String> filterOrder() {
        return FilterMappings.names(mappings());
    }

    @Override
    public void moveBehind(String filterName, Predicate<String> chosen) {
        Object[] order = FilterMappings.movedBehind(mappings(), filterName, chosen);
        // Tomcat can only append, so every mapping from the first that differs is added again.
        for (int i = Arrays.mismatch(order, mappings()); i >= 0 && i < order.length; i++) {
            Reflection.call(context, "removeFilterMap", order[i]);
            Reflection.call(context, "addFilterMap", order[i]);
        }
    }

    @Override
    public @Nullable Class<?> servletClass(String name) {
        return heldClass(Reflection.call(context, "findChild", name), "getServlet");
    }

    @Override
    public @Nullable Class<?> filterClass(String name) {
        return heldClass(Reflection.call(context, "findFilterDef", name), "getFilter");
    }

    private static @Nullable Class<?> heldClass(@Nullable Object holder, String getter) {
        Object instance = holder == null ? null : Reflection.call(holder, getter);
        return instance == null ? null : instance.getClass();
    }

    @Override
    public @Nullable Class<?> socketAt(HttpServletRequest handshake) {
        Object sockets = app.getAttribute(SocketEndpoints.SERVER_CONTAINER);
        if (sockets == null || !sockets.getClass().getName().startsWith("org.apache.tomcat.")) {
            return null;
        }
        Object match = Reflection.call(
                sockets,
                "findMapping",
                handshake.getServletPath() + Objects.requireNonNullElse(handshake.getPathInfo(), ""));
        return match == null ? null : (Class<?>) Reflection.get(Reflection.field(match, "config"), "getEndpointClass");
    }

    @Override
    public Optional<String> ownUsers() {
        return Optional.ofNullable(Reflection.call(context, "getLoginConfig"))
                .map(login -> Reflection.call(login, "getAuthMethod"))
                .filter(method -> !method.equals("NONE"))
                .map(method -> "Tomcat's " + method + " login");
    }
}
