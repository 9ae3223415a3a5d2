package org.qelos4j.servlet.internal.container;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.qelos4j.servlet.internal.guard.CallerParameters;
import org.qelos4j.servlet.internal.guard.GuardedClass;
import org.qelos4j.spi.AccessRule;

/** Finds the app's WebSocket endpoint for a handshake. No servlet mapping shows it, since a filter does the upgrade. */
public final class SocketEndpoints {
    public static final String SERVER_CONTAINER = "jakarta.websocket.server.ServerContainer";

    private SocketEndpoints() {}

    /** Null unless the request is a handshake for one of the app's endpoints. */
    public static @Nullable Class<?> find(HttpServletRequest request) {
        Container container = isHandshake(request) ? Container.of(request.getServletContext()) : null;
        return container == null ? null : container.socketAt(request);
    }

    /** A socket is checked only when it opens, so a guard on any of its methods applies to the handshake. */
    public static List<AccessRule> rulesFor(HttpServletRequest request) {
        Class<?> endpoint = find(request);
        if (endpoint == null || GuardedClass.of(endpoint).uses().isEmpty()) {
            return List.of();
        }
        CallerParameters.refuseInMessages(endpoint);
        return GuardedClass.of(endpoint).uses().stream()
                .map(GuardedClass.Use::rule)
                .toList();
    }

    /** It says yes to all that a container might upgrade. HTTP/2 opens a socket with CONNECT. */
    private static boolean isHandshake(HttpServletRequest request) {
        if (request.getHeader("Upgrade") == null) {
            return request.getMethod().equalsIgnoreCase("CONNECT");
        }
        return Collections.list(request.getHeaders("Upgrade")).stream()
                .anyMatch(protocol -> protocol.toLowerCase(Locale.ROOT).contains("websocket"));
    }
}
