package org.qelos4j.hosts.mvc;

import java.util.Optional;
import org.qelos4j.QelosContext;
import org.qelos4j.RequireUser;
import org.qelos4j.model.QelosIdentity;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.Workspace;
import org.qelos4j.sdk.QelosSdk;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerRequest;
import org.springframework.web.servlet.function.ServerResponse;

/** An app with springdoc, a guarded service and a functional route, and no messaging on its class path. */
@SpringBootApplication(proxyBeanMethods = false)
class Shop {
    record Order(String item) {}

    @Bean
    RouterFunction<ServerResponse> routes(Stock stock) {
        return RouterFunctions.route().GET("/stock", stock::show).build();
    }

    @Component
    static class Stock {
        @RequireUser(roles = "admin")
        ServerResponse show(ServerRequest request) {
            return ServerResponse.ok().body("in");
        }
    }

    @Service
    static class Takings {
        @RequireUser(roles = "admin")
        String today() {
            return "in";
        }
    }

    @RestController
    static class Orders {
        private final Takings takings;

        Orders(Takings takings) {
            this.takings = takings;
        }

        @GetMapping("/takings")
        String takings() {
            return takings.today();
        }

        @GetMapping("/orders")
        String list(
                QelosUser user,
                Workspace workspace,
                QelosContext context,
                QelosSdk sdk,
                QelosIdentity identity,
                @RequestParam("page") int page) {
            return "orders";
        }

        @PostMapping("/orders")
        String place(Optional<QelosUser> user, @RequestBody Order order, Optional<Workspace> workspace) {
            return order.item();
        }

        @GetMapping("/offers")
        String offers(Optional<QelosUser> user) {
            return "offers";
        }
    }
}
