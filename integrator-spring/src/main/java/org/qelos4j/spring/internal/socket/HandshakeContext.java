package org.qelos4j.spring.internal.socket;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qelos4j.QelosContext;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.messaging.Message;
import org.springframework.messaging.simp.SimpMessageHeaderAccessor;
import org.springframework.web.socket.WebSocketHandler;
import org.springframework.web.socket.server.HandshakeInterceptor;

/** Keeps the handshake's context among the socket's attributes, which no client can write to. */
final class HandshakeContext implements HandshakeInterceptor {
    private static final String ATTRIBUTE = QelosContext.class.getName();

    /** Null if the message came through no socket, or Qelos's filter did not see the handshake. */
    static @Nullable QelosContext of(Message<?> message) {
        Map<String, Object> attributes = SimpMessageHeaderAccessor.getSessionAttributes(message.getHeaders());
        return attributes != null && attributes.get(ATTRIBUTE) instanceof QelosContext context ? context : null;
    }

    @Override
    public boolean beforeHandshake(
            ServerHttpRequest request,
            ServerHttpResponse response,
            WebSocketHandler handler,
            Map<String, Object> attributes) {
        QelosContext.currentIfAny().ifPresent(context -> attributes.put(ATTRIBUTE, context));
        return true;
    }

    @Override
    public void afterHandshake(
            ServerHttpRequest request,
            ServerHttpResponse response,
            WebSocketHandler handler,
            @Nullable Exception failure) {}
}
