package org.qelos4j.servlet.internal.container;

import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Jetty 12, in its ee10 or ee11 environment. */
final class JettyContainer implements Container {
    private static final Pattern CONTEXT_CLASS =
            Pattern.compile("(org\\.eclipse\\.jetty\\.ee\\d\\d\\.servlet)\\.ServletContextHandler\\$.*");
    private static final String SOCKETS = "org.eclipse.jetty.websocket.core.server.WebSocketMappings";

    private final Object context;
    private final Object servlets;
    private final Class<?> requestClass;

    private JettyContainer(Object context, Class<?> requestClass) {
        this.context = context;
        this.servlets = Reflection.get(context, "getServletHandler");
        this.requestClass = requestClass;
    }

    static @Nullable Container of(ServletContext app) {
        for (Class<?> type = app.getClass(); type != null; type = type.getSuperclass()) {
            var name = CONTEXT_CLASS.matcher(type.getName());
            if (name.matches()) {
                return new JettyContainer(
                        Reflection.get(app, "getContextHandler"),
                        Reflection.load(name.group(1) + ".ServletContextRequest", type));
            }
        }
        return null;
    }

    private Object[] mappings() {
        return (Object[]) Reflection.get(servlets, "getFilterMappings");
    }

    @Override
    public List<String> filterOrder() {
        return FilterMappings.names(mappings());
    }

    @Override
    public void moveBehind(String filterName, Predicate<String> chosen) {
        Runnable move = () -> {
            Object[] order = FilterMappings.movedBehind(mappings(), filterName, chosen);
            if (!Arrays.equals(order, mappings())) {
                Reflection.call(servlets, "setFilterMappings", (Object) order);
            }
        };
        move.run();
        if (Reflection.call(context, "getAttribute", SOCKETS) != null) {
            // Jetty's own WebSocket API puts the upgrade filter first when it gets its first endpoint, which may be
            // later.
            whenMappingIsAdded(move);
        }
    }

    private void whenMappingIsAdded(Runnable action) {
        Class<?> listener = Reflection.load("org.eclipse.jetty.util.component.Container$Listener", requestClass);
        Class<?> mapping = mappings().getClass().getComponentType();
        InvocationHandler handler = (proxy, method, arguments) -> {
            if (method.getName().equals("beanAdded") && mapping.isInstance(arguments[1])) {
                action.run();
            }
            return switch (method.getName()) {
                case "equals" -> isSame(proxy, arguments[0]);
                case "hashCode" -> System.identityHashCode(proxy);
                case "toString" -> "Qelos's filter order";
                default -> null;
            };
        };
        Reflection.call(
                servlets,
                "addEventListener",
                Proxy.newProxyInstance(listener.getClassLoader(), new Class<?>[] {listener}, handler));
    }

    @SuppressWarnings("ReferenceEquality") // this is a proxy's equals
    private static boolean isSame(Object one, Object other) {
        return one == other;
    }

    @Override
    public @Nullable Class<?> servletClass(String name) {
        return heldClass(Reflection.call(servlets, "getServlet", name));
    }

    @Override
    public @Nullable Class<?> filterClass(String name) {
        return heldClass(Reflection.call(servlets, "getFilter", name));
    }

    private static @Nullable Class<?> heldClass(@Nullable Object holder) {
        return holder == null ? null : (Class<?>) Reflection.call(holder, "getHeldClass");
    }

    @Override
    public @Nullable Class<?> socketAt(HttpServletRequest handshake) {
        Object sockets = Reflection.call(context, "getAttribute", SOCKETS);
        if (sockets == null) {
            return null;
        }
        Object request =
                Objects.requireNonNull(Reflection.invoke(requestClass, null, "getServletContextRequest", handshake));
        BiConsumer<Object, Object> ignoreMatch = (matched, pathSpec) -> {};
        Object negotiator = Reflection.call(sockets, "getMatchedNegotiator", request, ignoreMatch);
        if (negotiator == null) {
            return null;
        }
        Object creator = Reflection.get(negotiator, "getWebSocketCreator");
        return creator.getClass().getName().contains(".websocket.jakarta.")
                ? (Class<?>) Reflection.get(Reflection.field(creator, "baseConfig"), "getEndpointClass")
                : Object.class;
    }

    @Override
    public Optional<String> ownUsers() {
        return Optional.ofNullable(Reflection.call(context, "getSecurityHandler"))
                .map(security -> Reflection.call(security, "getLoginService"))
                .map(service -> "Jetty's " + service.getClass().getSimpleName());
    }
}
