package org.qelos4j.micronaut.app;

import io.micronaut.context.annotation.Requires;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.authentication.Authentication;
import io.micronaut.security.filters.AuthenticationFetcher;
import io.micronaut.security.rules.SecurityRule;
import jakarta.inject.Singleton;
import org.qelos4j.RequireUser;
import org.reactivestreams.Publisher;
import reactor.core.publisher.Mono;

@Controller("/secured")
@Produces(MediaType.TEXT_PLAIN)
@Requires(property = "micronaut.security.enabled", value = "true")
class SecuredController {
    @Get("/anyone")
    @Secured(SecurityRule.IS_ANONYMOUS)
    void anyone() {}

    @Get("/name")
    @Secured(SecurityRule.IS_AUTHENTICATED)
    String name(Authentication authentication) {
        return authentication.getName();
    }

    @Get("/admin")
    @Secured("admin")
    void admin() {}

    @Get("/workspace-admin")
    @Secured("workspace:admin")
    void workspaceAdmin() {}

    @Get("/twice")
    @Secured("admin")
    @RequireUser(workspace = true)
    void twice() {}

    /** The app's other way to sign in. */
    @Singleton
    @Requires(property = "micronaut.security.enabled", value = "true")
    static class RobotFetcher implements AuthenticationFetcher<HttpRequest<?>> {
        @Override
        public Publisher<Authentication> fetchAuthentication(HttpRequest<?> request) {
            return Mono.justOrEmpty(request.getHeaders().get("X-Robot")).map(Authentication::build);
        }
    }
}
