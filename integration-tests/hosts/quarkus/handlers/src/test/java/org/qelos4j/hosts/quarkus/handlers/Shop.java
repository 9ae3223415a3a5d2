package org.qelos4j.hosts.quarkus.handlers;

import io.quarkus.vertx.web.Route;
import io.quarkus.websockets.next.OnOpen;
import io.quarkus.websockets.next.WebSocket;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.websocket.Session;
import jakarta.websocket.server.ServerEndpoint;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.io.IOException;
import java.security.Principal;
import org.qelos4j.QelosContext;
import org.qelos4j.RequireUser;
import org.qelos4j.hosts.quarkus.library.AdminBase;
import org.qelos4j.model.QelosIdentity;
import org.qelos4j.model.QelosUser;

/** An app with each kind of handler, both on a guarded path and under {@code /api}. */
final class Shop {
    private Shop() {}

    public abstract static class Greeter {
        @jakarta.websocket.OnOpen
        public void open(Session session) {
            Principal user = session.getUserPrincipal();
            session.getAsyncRemote().sendText(user == null ? "nobody" : user.getName(), sent -> {});
        }
    }

    @ServerEndpoint("/members/jakarta")
    public static class MembersJakarta extends Greeter {}

    @ServerEndpoint("/api/chat/{room}")
    public static class ApiJakarta extends Greeter {}

    @WebSocket(path = "/members/next")
    public static class MembersNext {
        @OnOpen
        public String open() {
            return "open";
        }
    }

    @WebSocket(path = "/api/next")
    public static class ApiNext {
        @OnOpen
        public String open() {
            return "open";
        }
    }

    @WebServlet({"/members/servlet", "/api/servlet", "/api/reports/*", "*.csv"})
    public static class Reports extends HttpServlet {
        @Override
        protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
            response.getWriter().write("servlet " + QelosContext.current().status());
        }
    }

    @Singleton
    public static class Routes {
        @Route(path = "/members/route")
        @Route(path = "/api/route")
        String route() {
            return "route " + QelosContext.current().status();
        }
    }

    @Path("/admin")
    public static class Admin extends AdminBase {
        @GET
        public String get() {
            return "admin";
        }
    }

    @Path("/me")
    @RequireUser
    public static class Me {
        @Inject
        QelosContext injected;

        @GET
        public QelosUser get(@Context QelosContext context) {
            return context.requireUser();
        }

        @POST
        public QelosIdentity post(@Context QelosContext context) {
            return injected.identity();
        }

        @GET
        @Path("desk")
        public Workspace desk() {
            return new Workspace("corner");
        }
    }

    /** The app's own type, named as one of ours is. */
    public record Workspace(String place) {}
}
