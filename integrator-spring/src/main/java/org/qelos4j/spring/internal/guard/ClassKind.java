package org.qelos4j.spring.internal.guard;

import java.lang.reflect.Method;
import java.util.Set;
import java.util.stream.Stream;
import org.qelos4j.spring.internal.handler.GuardAnnotations;

/** What enforces a class's guards. */
enum ClassKind {
    /** The servlet adapter does, for the whole of a servlet or a WebSocket endpoint. */
    CONTAINER_ENDPOINT,
    /** The servlet adapter does, for a JAX-RS resource's own methods. */
    RESOURCE,
    /** The interceptor does, for the whole object. */
    REQUEST_HANDLER,
    /** The interceptor does, at the handshake. */
    SOCKET_HANDLER,
    /** The interceptor does for the request mappings, and a proxy for any other method. */
    CONTROLLER,
    /** A proxy does. */
    SERVICE;

    static ClassKind of(Class<?> type) {
        Set<String> annotations = Names.annotationsOn(type);
        // Actuator and Spring Data REST have controller annotations of their own.
        if (annotations.stream()
                .filter(name -> name.startsWith("org.springframework."))
                .anyMatch(name -> name.endsWith("Controller") || name.endsWith("ControllerEndpoint"))) {
            return CONTROLLER;
        }
        if (Names.isA(type, "jakarta.servlet.Servlet", "jakarta.websocket.Endpoint")
                || annotations.contains("jakarta.websocket.server.ServerEndpoint")) {
            return CONTAINER_ENDPOINT;
        }
        if (annotations.contains("jakarta.ws.rs.Path") || hasResourceMethod(type)) {
            return RESOURCE;
        }
        if (Names.isA(type, "org.springframework.web.socket.WebSocketHandler")) {
            return SOCKET_HANDLER;
        }
        return Names.isA(
                        type,
                        "org.springframework.web.HttpRequestHandler",
                        "org.springframework.web.servlet.mvc.Controller")
                ? REQUEST_HANDLER
                : SERVICE;
    }

    /** A sub-resource has no {@code @Path} on its class. */
    private static boolean hasResourceMethod(Class<?> type) {
        return GuardAnnotations.hierarchyOf(type).stream()
                .flatMap(each -> Stream.of(each.getDeclaredMethods()))
                .anyMatch(ClassKind::isResourceMethod);
    }

    static boolean isResourceMethod(Method method) {
        return Names.annotationsOn(method).stream()
                .anyMatch(name -> name.equals("jakarta.ws.rs.HttpMethod") || name.equals("jakarta.ws.rs.Path"));
    }
}
