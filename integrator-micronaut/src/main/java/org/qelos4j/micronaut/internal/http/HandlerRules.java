package org.qelos4j.micronaut.internal.http;

import io.micronaut.context.BeanContext;
import io.micronaut.inject.ExecutableMethod;
import io.micronaut.web.router.MethodBasedRouteInfo;
import io.micronaut.web.router.RouteInfo;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qelos4j.RequireUser;
import org.qelos4j.micronaut.internal.guard.AnnotationRules;
import org.qelos4j.micronaut.internal.guard.Placement;
import org.qelos4j.model.Workspace;
import org.qelos4j.spi.AccessRule;

/** Every {@link RequireUser} that applies to a route. */
@Singleton
public final class HandlerRules {
    /** @param aboutWorkspace the rules that depend on the workspace, counting a {@link Workspace} parameter */
    record OfRoute(List<AccessRule> all, List<AccessRule> aboutWorkspace, boolean socket) {}

    private static final OfRoute NONE = new OfRoute(List.of(), List.of(), false);

    private final Map<RouteInfo<?>, OfRoute> byRoute = new ConcurrentHashMap<>();
    private final BeanContext beans;

    HandlerRules(BeanContext beans) {
        this.beans = beans;
    }

    public List<AccessRule> of(RouteInfo<?> route) {
        return find(route).all();
    }

    OfRoute find(@Nullable RouteInfo<?> route) {
        OfRoute known = route == null ? NONE : byRoute.get(route);
        return known != null ? known : byRoute.computeIfAbsent(route, this::read);
    }

    private static boolean takesWorkspace(RouteInfo<?> route) {
        return route instanceof MethodBasedRouteInfo<?, ?> method
                && Stream.of(method.getTargetMethod().getArguments())
                        .anyMatch(argument -> argument.getType() == Workspace.class && !argument.isNullable());
    }

    /** {@code RouteInfo.isWebSocketRoute} is false for a socket whose first method is {@code @OnOpen}. */
    static boolean isSocket(RouteInfo<?> route) {
        return Placement.isSocket(route.getAnnotationMetadata());
    }

    /** The methods that share a socket's one route. None for any other route. */
    public Stream<ExecutableMethod<?, ?>> socketMethods(RouteInfo<?> route) {
        if (!isSocket(route)) {
            return Stream.empty();
        }
        return beans.getBeanDefinitions(route.getDeclaringType()).stream()
                .<ExecutableMethod<?, ?>>flatMap(socket -> socket.getExecutableMethods().stream())
                .filter(Placement::isSocketMethod);
    }

    /** The handshake is the only chance to refuse a socket, so it has the rules of all the socket's methods. */
    private OfRoute read(RouteInfo<?> route) {
        List<AccessRule> all = Stream.concat(Stream.of(route), socketMethods(route))
                .flatMap(handler -> AnnotationRules.of(handler.getAnnotationMetadata()).stream())
                .toList();
        List<AccessRule> aboutWorkspace = takesWorkspace(route)
                ? List.of(AccessRule.USER_IN_WORKSPACE)
                : all.stream().filter(AccessRule::dependsOnWorkspace).toList();
        return new OfRoute(all, aboutWorkspace, isSocket(route));
    }
}
