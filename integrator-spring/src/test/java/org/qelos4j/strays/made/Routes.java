package org.qelos4j.strays.made;

import org.qelos4j.RequireUser;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerRequest;
import org.springframework.web.servlet.function.ServerResponse;

/** Routes to an instance of its own, although the handler is a component. */
public class Routes {
    RouterFunction<ServerResponse> routes() {
        return RouterFunctions.route().GET("/", new Handler()::show).build();
    }

    @Component
    public static class Handler {
        @RequireUser
        ServerResponse show(ServerRequest request) {
            return ServerResponse.ok().build();
        }
    }
}
