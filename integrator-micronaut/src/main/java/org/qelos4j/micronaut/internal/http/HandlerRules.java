package org.qelos4j.micronaut.internal.http;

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
public final class HandlerRules {
    private final Map<RouteInfo<?>, List<AccessRule>> byRoute = new ConcurrentHashMap<>();
    private final BeanContext beans;

    HandlerRules(BeanContext beans) {
        this.beans = beans;
    }

    public List<AccessRule> of(RouteInfo<?> route) {
        return byRoute.computeIfAbsent(route, this::read);
    }

    /** {@code RouteInfo.isWebSocketRoute} is false for a socket whose first method is {@code @OnOpen}. */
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

    /** {@code getAnnotation} merges class and method, so a method's roles would replace those of its class. */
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
        // It also keeps only one @RequireUser when several of the app's own annotations each carry one.
        metadata.getAnnotationTypesByStereotype(RequireUser.class).stream()
                .filter(carrier -> carrier.isAnnotationPresent(RequireUser.class))
                .forEach(carrier -> rules.add(AccessRule.of(carrier.getAnnotation(RequireUser.class))));
    }
}
