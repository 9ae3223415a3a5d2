package org.qelos4j.micronaut;

import io.micronaut.context.BeanContext;
import io.micronaut.core.annotation.AnnotationMetadata;
import io.micronaut.core.annotation.AnnotationValue;
import io.micronaut.inject.BeanDefinition;
import io.micronaut.inject.annotation.AnnotationMetadataHierarchy;
import io.micronaut.web.router.RouteInfo;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.qelos4j.RequireUser;
import org.qelos4j.spi.AccessRule;

/** Every {@link RequireUser} that applies to a route. */
@Singleton
final class RouteRules {
    private final Map<RouteInfo<?>, List<AccessRule>> byRoute = new ConcurrentHashMap<>();
    private final BeanContext beans;

    RouteRules(BeanContext beans) {
        this.beans = beans;
    }

    List<AccessRule> of(RouteInfo<?> route) {
        List<AccessRule> known = byRoute.get(route);
        return known != null ? known : byRoute.computeIfAbsent(route, this::read);
    }

    /** Micronaut's own test misses a socket whose first method is {@code @OnOpen}. */
    static boolean isSocket(RouteInfo<?> route) {
        return route.getAnnotationMetadata().hasStereotype("io.micronaut.websocket.annotation.ServerWebSocket");
    }

    private List<AccessRule> read(RouteInfo<?> route) {
        List<AccessRule> rules = new ArrayList<>();
        collect(route.getAnnotationMetadata(), rules);
        if (isSocket(route)) {
            // All of a socket's methods share one route, and the handshake is the only chance to refuse.
            for (BeanDefinition<?> socket : beans.getBeanDefinitions(route.getDeclaringType())) {
                socket.getExecutableMethods().forEach(method -> collect(method.getAnnotationMetadata(), rules));
            }
        }
        return List.copyOf(rules);
    }

    /** Micronaut merges annotations of one type, which would let a method's roles replace those of its class. */
    private static void collect(AnnotationMetadata wrapped, List<AccessRule> rules) {
        AnnotationMetadata metadata = wrapped.getTargetAnnotationMetadata();
        if (metadata instanceof AnnotationMetadataHierarchy levels) {
            levels.forEach(level -> collect(level, rules));
            return;
        }
        AnnotationValue<RequireUser> merged = metadata.getAnnotation(RequireUser.class);
        if (merged != null) {
            rules.add(AccessRule.of(
                    List.of(merged.stringValues("roles")),
                    List.of(merged.stringValues("workspaceRoles")),
                    merged.isTrue("workspace")));
        }
        // The same merge would keep only one of several annotations that each carry it.
        metadata.getAnnotationTypesByStereotype(RequireUser.class).stream()
                .filter(carrier -> carrier.isAnnotationPresent(RequireUser.class))
                .forEach(carrier -> rules.add(AccessRule.of(carrier.getAnnotation(RequireUser.class))));
    }
}
