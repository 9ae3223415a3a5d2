package org.qelos4j.micronaut.app;

import io.micronaut.context.annotation.Requires;
import io.micronaut.core.annotation.Introspected;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Header;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.RequestBean;
import io.micronaut.websocket.annotation.OnMessage;
import io.micronaut.websocket.annotation.OnOpen;
import io.micronaut.websocket.annotation.ServerWebSocket;
import java.util.List;
import java.util.Optional;
import org.qelos4j.RequireUser;
import org.qelos4j.model.QelosIdentity;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.Workspace;

final class ForgeableControllers {
    private ForgeableControllers() {}

    @Controller
    @Requires(property = "forgeable", value = "user")
    static class FromBody {
        @Post("/forgeable")
        void take(@Body QelosUser user) {}
    }

    @Controller
    @Requires(property = "forgeable", value = "workspace")
    static class FromUri {
        @Get("/forgeable{?workspace*}")
        void take(Optional<Workspace> workspace) {}
    }

    @Controller
    @RequireUser
    @Requires(property = "forgeable", value = "list")
    static class FromList {

        @Post("/forgeable")
        void take(@Body List<QelosUser> list) {}
    }

    @Controller
    @RequireUser
    @Requires(property = "forgeable", value = "identity")
    static class FromIdentity {

        @Post("/forgeable")
        void take(QelosIdentity identity) {}
    }

    @Controller
    @RequireUser
    @Requires(property = "forgeable", value = "request")
    static class FromRequest {

        @Post("/forgeable")
        void take(HttpRequest<QelosUser> request) {}
    }

    @Controller
    @RequireUser
    @Requires(property = "forgeable", value = "order")
    static class FromOrder {
        record Purchase(List<QelosUser> buyers) {}

        @Post("/forgeable")
        void take(@Body Purchase order) {}
    }

    @Controller
    @RequireUser
    @Requires(property = "forgeable", value = "member")
    static class FromMember {
        @Introspected
        record Form(@Header QelosUser member) {}

        @Post("/forgeable")
        void take(@RequestBean Form form) {}
    }

    @ServerWebSocket("/forgeable")
    @Requires(property = "forgeable", value = "message")
    static class FromMessage {
        @OnOpen
        void open() {}

        @OnMessage
        @RequireUser
        void take(QelosUser[] message) {}
    }
}
