package org.qelos4j.micronaut.app;

import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.websocket.WebSocketSession;
import io.micronaut.websocket.annotation.OnMessage;
import io.micronaut.websocket.annotation.OnOpen;
import io.micronaut.websocket.annotation.ServerWebSocket;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.qelos4j.RequireUser;

/** Each route under {@code /both} needs the roles {@code a} and {@code b}, said in a different way. */
final class GuardedControllers {
    private GuardedControllers() {}

    @Retention(RetentionPolicy.RUNTIME)
    @RequireUser(roles = "a")
    @interface NeedsA {}

    @Retention(RetentionPolicy.RUNTIME)
    @RequireUser(roles = "b")
    @interface NeedsB {}

    @Controller("/both")
    @RequireUser(roles = "a")
    static class OnClass {
        @Get("/class-and-method")
        @RequireUser(roles = "b")
        void classAndMethod() {}

        @Get("/${no.such.key:placeholder}")
        @RequireUser(roles = "b")
        void placeholder() {}

        @Get("/class-and-meta")
        @NeedsB
        void classAndMeta() {}
    }

    @Controller("/both")
    static class OnMethods {
        @Get("/two-metas")
        @NeedsA
        @NeedsB
        void twoMetas() {}

        @Get("/meta-and-direct")
        @NeedsA
        @RequireUser(roles = "b")
        void metaAndDirect() {}
    }

    @RequireUser(roles = "a")
    interface Contract {
        @Get("/interface")
        @RequireUser(roles = "b")
        void declared();
    }

    @Controller("/both")
    static class OnInterface implements Contract {
        @Override
        public void declared() {}
    }

    abstract static class Base {
        @Get("/inherited")
        @RequireUser(roles = "b")
        public void inherited() {}
    }

    @Controller("/both")
    @RequireUser(roles = "a")
    static class OnSubclass extends Base {}

    @Controller("/needs")
    static class Attributes {
        @Get("/user")
        @RequireUser
        void user() {}

        @Get("/workspace")
        @RequireUser(workspace = true)
        void workspace() {}

        @Get("/owner")
        @RequireUser(workspaceRoles = {"owner", "admin"})
        void owner() {}
    }

    @ServerWebSocket("/admin-socket")
    static class AdminSocket {
        @OnOpen
        void onOpen(WebSocketSession session) {}

        @OnMessage
        @RequireUser(roles = "admin")
        void onMessage(String message) {}
    }

    @ServerWebSocket("/socket")
    @RequireUser
    static class Socket {
        @OnMessage
        void onMessage(String message, WebSocketSession session) {
            session.sendSync(message);
        }
    }
}
