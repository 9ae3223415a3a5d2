package org.qelos4j.hosts.servlet;

import jakarta.websocket.Decoder;
import jakarta.websocket.Endpoint;
import jakarta.websocket.EndpointConfig;
import jakarta.websocket.OnMessage;
import jakarta.websocket.OnOpen;
import jakarta.websocket.Session;
import jakarta.websocket.server.ServerEndpoint;
import java.security.Principal;
import org.qelos4j.RequireUser;
import org.qelos4j.model.QelosUser;

/** Each endpoint sends its user's name when it opens. */
public final class Sockets {
    private Sockets() {}

    static void greet(Session session) {
        Principal user = session.getUserPrincipal();
        session.getAsyncRemote().sendText(user == null ? "nobody" : user.getName(), sent -> {});
    }

    @ServerEndpoint("/admin/ws")
    public static class UnderRouteRule {
        @OnOpen
        public void open(Session session) {
            greet(session);
        }
    }

    @ServerEndpoint("/api/chat/{room}")
    public static class Chat {
        @OnOpen
        public void open(Session session) {
            greet(session);
        }
    }

    @ServerEndpoint("/alerts/{topic}")
    @RequireUser(roles = "admin")
    public static class Alerts {
        @OnOpen
        public void open(Session session) {
            String userId = session.getUserPrincipal().getName();
            session.getAsyncRemote().sendText(userId, sent -> {});
        }
    }

    @ServerEndpoint("/alerts/public")
    public static class PublicAlerts {
        @OnOpen
        public void open(Session session) {
            greet(session);
        }
    }

    @ServerEndpoint("/commands")
    public static class Commands {
        @OnOpen
        public void open(Session session) {
            greet(session);
        }

        @OnMessage
        @RequireUser(roles = "admin")
        public void run(String command) {}
    }

    @RequireUser
    public static class Programmatic extends Endpoint {
        @Override
        public void onOpen(Session session, EndpointConfig config) {
            greet(session);
        }
    }

    @RequireUser
    @ServerEndpoint(value = "/forgeable", decoders = UserDecoder.class)
    public static class Forgeable {
        @OnMessage
        public void me(QelosUser user) {}
    }

    public static class UserDecoder implements Decoder.Text<QelosUser> {
        @Override
        public QelosUser decode(String text) {
            throw new AssertionError("No message should get this far");
        }

        @Override
        public boolean willDecode(String text) {
            return true;
        }
    }

    public static class JettysOwn implements org.eclipse.jetty.websocket.api.Session.Listener.AutoDemanding {
        @Override
        public void onWebSocketOpen(org.eclipse.jetty.websocket.api.Session session) {
            session.sendText("open", org.eclipse.jetty.websocket.api.Callback.NOOP);
        }
    }
}
