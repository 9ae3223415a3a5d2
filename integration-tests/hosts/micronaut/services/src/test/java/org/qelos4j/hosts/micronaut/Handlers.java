package org.qelos4j.hosts.micronaut;

import io.micronaut.context.ApplicationContext;
import io.micronaut.context.ExecutionHandleLocator;
import io.micronaut.context.annotation.Executable;
import io.micronaut.core.annotation.Nullable;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.http.client.annotation.Client;
import io.micronaut.management.endpoint.annotation.Endpoint;
import io.micronaut.management.endpoint.annotation.Read;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.authentication.Authentication;
import io.micronaut.web.router.DefaultRouteBuilder;
import io.swagger.v3.oas.annotations.OpenAPIDefinition;
import io.swagger.v3.oas.annotations.info.Info;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.qelos4j.QelosContext;
import org.qelos4j.RequireUser;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.Workspace;
import org.qelos4j.sdk.QelosSdk;

/** Every way in which a request reaches a guard. */
@OpenAPIDefinition(info = @Info(title = "shop", version = "1"))
final class Handlers {
    private Handlers() {}

    @Controller
    static class Calls {
        private final ApplicationContext beans;

        Calls(ApplicationContext beans) {
            this.beans = beans;
        }

        @Get("/call/{what}")
        @ExecuteOn(TaskExecutors.BLOCKING)
        String call(String what) {
            Services.Payroll payroll = beans.getBean(Services.Payroll.class);
            return switch (what) {
                case "method" -> payroll.pay(new Services.Refund(), new int[0]);
                case "composed" -> payroll.composed();
                case "self" -> payroll.callsItself();
                case "inherited" -> beans.getBean(Services.Ledger.class).inherited();
                case "both" -> beans.getBean(Services.Ledger.class).both();
                case "library" -> beans.getBean(Services.Library.class).inherited();
                case "interface" -> beans.getBean(Services.Notes.class).save("done");
                case "repository" -> beans.getBean(Services.Repository.class).find();
                case "helper" -> helper();
                case "listener" -> {
                    beans.publishEvent(new Services.Refund());
                    yield "done";
                }
                default -> payroll.open();
            };
        }

        @Get("/beside-helper")
        @RequireUser(roles = "admin")
        String route() {
            return "done";
        }

        @RequireUser(roles = "admin")
        String helper() {
            return "done";
        }
    }

    interface AccountApi {
        @Get("/account")
        @RequireUser(roles = "admin")
        String account();
    }

    @Client("/")
    interface AccountClient extends AccountApi {}

    @Controller
    @RequireUser
    static class Account implements AccountApi {
        @Override
        public String account() {
            return "done";
        }

        @Get("/search")
        String search(QelosUser user, Optional<Workspace> workspace, QelosContext context, QelosSdk sdk, String text) {
            return text;
        }

        @Post("/notes")
        String note(QelosUser user, @Nullable Workspace workspace, String text) {
            return text;
        }
    }

    @Singleton
    static class Reports {
        @Executable
        @RequireUser(roles = "admin")
        String report() {
            return "done";
        }
    }

    @Singleton
    static class Routes extends DefaultRouteBuilder {
        Routes(ExecutionHandleLocator locator, Reports reports) {
            super(locator);
            GET("/programmatic", reports, "report");
        }
    }

    @ServerFilter("/filtered")
    static class Serving {
        @RequestFilter
        @RequireUser(roles = "admin")
        HttpResponse<?> serve() {
            return HttpResponse.ok("done");
        }
    }

    @Endpoint(id = "stock", defaultSensitive = false)
    static final class Stock {
        @Read
        @RequireUser(roles = "admin")
        String read() {
            return "done";
        }
    }

    @Controller("/own")
    static class Own {
        @Get("/user")
        @Secured("user")
        String user(Authentication authentication) {
            return authentication.getName();
        }

        @Get("/qelos-user")
        @Secured("qelos:user")
        void qelosUser() {}
    }
}
