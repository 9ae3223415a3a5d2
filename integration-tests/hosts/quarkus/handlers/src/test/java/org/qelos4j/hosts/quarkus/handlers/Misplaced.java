package org.qelos4j.hosts.quarkus.handlers;

import io.quarkus.vertx.web.Route;
import io.quarkus.websockets.next.OnOpen;
import io.quarkus.websockets.next.WebSocket;
import jakarta.annotation.Priority;
import jakarta.enterprise.inject.Alternative;
import jakarta.inject.Singleton;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.websocket.Session;
import jakarta.websocket.server.ServerEndpoint;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.qelos4j.RequireUser;
import org.qelos4j.hosts.quarkus.library.AdminBase;

/** Places where {@code @RequireUser} cannot take effect. */
final class Misplaced {
    private Misplaced() {}

    @ServerEndpoint("/jakarta")
    @RequireUser
    public static class JakartaSocket {
        @jakarta.websocket.OnOpen
        public void open(Session session) {}
    }

    @WebSocket(path = "/next")
    public static class NextSocket {
        @OnOpen
        @RequireUser
        public void open() {}
    }

    public static class Routes {
        @Route(path = "/route")
        @RequireUser
        String route() {
            return "route";
        }
    }

    @WebServlet("/reports")
    @RequireUser
    public static class Reports extends HttpServlet {}

    @RequireUser(roles = "admin")
    public @interface AdminOnly {}

    @Path("/overloaded")
    public static class Overloaded {
        @GET
        public String list() {
            return list(1);
        }

        @RequireUser
        public String list(int page) {
            return "page " + page;
        }
    }

    @Path("/mixed")
    @RequireUser
    public static class Mixed {
        @GET
        public String get() {
            return "resource";
        }

        @Route(path = "/mixed-route")
        String route() {
            return "route";
        }
    }

    @Path("/admin")
    public static class Admin extends AdminBase {
        @GET
        public String get() {
            return "admin";
        }
    }

    @Singleton
    public static class AdminService extends AdminBase {}

    @Path("/lax")
    public static class Lax {
        @GET
        public String get() {
            return "lax";
        }
    }

    @Alternative
    @Priority(1)
    @Singleton
    @RequireUser
    public static class Stricter extends Lax {}
}
