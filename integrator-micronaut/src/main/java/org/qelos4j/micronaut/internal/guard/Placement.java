package org.qelos4j.micronaut.internal.guard;

import io.micronaut.core.annotation.AnnotationMetadata;
import java.util.Collection;
import java.util.Collections;
import java.util.Set;

/**
 * What {@code @RequireUser} means in each place. The compiler and the start-up check both ask here, so that they agree.
 * Annotations go by name, since their modules are optional.
 */
public final class Placement {
    private static final String SOCKET = "io.micronaut.websocket.annotation.ServerWebSocket";
    private static final String SOCKET_METHOD = "io.micronaut.websocket.annotation.WebSocketMapping";
    private static final Set<String> ROUTED_CLASSES = Set.of(
            "io.micronaut.http.annotation.Controller", "io.micronaut.management.endpoint.annotation.Endpoint", SOCKET);
    private static final Set<String> ROUTED_METHODS = Set.of(
            "io.micronaut.http.annotation.HttpMethodMapping",
            "io.micronaut.http.annotation.UriMapping",
            "io.micronaut.management.endpoint.annotation.Read",
            "io.micronaut.management.endpoint.annotation.Write",
            "io.micronaut.management.endpoint.annotation.Delete",
            SOCKET_METHOD);

    /** By name and number of parameters. */
    private static final Set<String> HOUSEKEEPING_METHODS =
            Set.of("toString/0", "hashCode/0", "equals/1", "getOrder/0", "getMetaClass/0", "setMetaClass/1");

    private static final Set<String> HOUSEKEEPING_ANNOTATIONS =
            Set.of("jakarta.annotation.PostConstruct", "jakarta.annotation.PreDestroy", "jakarta.inject.Inject");

    private Placement() {}

    /** On such a class the annotation speaks for its routes, which the filter guards with no proxy. */
    public static boolean hasRoutes(AnnotationMetadata type) {
        return ROUTED_CLASSES.stream().anyMatch(type::hasStereotype);
    }

    /** An {@code @Error} method is mapped too, but is chosen after the filter has run. */
    public static boolean isRoute(AnnotationMetadata type, AnnotationMetadata method) {
        return hasRoutes(type)
                && ROUTED_METHODS.stream().anyMatch(method::hasStereotype)
                && !method.hasStereotype("io.micronaut.http.annotation.Error");
    }

    public static boolean isSocket(AnnotationMetadata type) {
        return type.hasStereotype(SOCKET);
    }

    public static boolean isSocketMethod(AnnotationMetadata method) {
        return method.hasStereotype(SOCKET_METHOD);
    }

    /** A client or a mock may share a guarded interface, but runs none of the guarded code. */
    public static boolean isStandIn(AnnotationMetadata type) {
        return type.hasStereotype("io.micronaut.http.client.annotation.Client")
                || type.hasStereotype("io.micronaut.test.annotation.MockBean");
    }

    /** Micronaut and the JDK call these outside any request, so the class's annotation leaves them alone. */
    public static boolean isHousekeeping(String method, int parameters, Collection<String> annotations) {
        return HOUSEKEEPING_METHODS.contains(method + "/" + parameters)
                || !Collections.disjoint(HOUSEKEEPING_ANNOTATIONS, annotations);
    }
}
