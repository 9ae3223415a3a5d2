package org.qelos4j.micronaut.app;

import io.micronaut.core.annotation.Nullable;
import io.micronaut.websocket.WebSocketSession;
import io.micronaut.websocket.annotation.OnMessage;
import io.micronaut.websocket.annotation.ServerWebSocket;
import java.security.Principal;
import org.qelos4j.RequireUser;
import org.qelos4j.model.QelosUser;

final class Sockets {
    private Sockets() {}

    @ServerWebSocket("/vault/ws")
    static class BehindRouteRule {
        @OnMessage
        void onMessage(String message, WebSocketSession session) {
            var unused = session.sendAsync(
                    session.getUserPrincipal().map(Principal::getName).orElse("nobody"));
        }
    }

    @ServerWebSocket("/api/chat")
    static class UnderApi {
        @OnMessage
        void onMessage(String message, WebSocketSession session) {
            var unused = session.sendAsync(message);
        }
    }

    @ServerWebSocket("/me-socket")
    static class TakesUser {
        @OnMessage
        @RequireUser
        void onMessage(QelosUser user, String message, WebSocketSession session) {
            var unused = session.sendAsync(user.id());
        }
    }

    /** It has no parameter for the message, so Micronaut might be tempted to use this one. */
    @ServerWebSocket("/only-user-socket")
    static class TakesOnlyUser {
        @OnMessage
        void onMessage(@Nullable QelosUser user, WebSocketSession session) {
            var unused = session.sendAsync(user == null ? "nobody" : user.id());
        }
    }
}
