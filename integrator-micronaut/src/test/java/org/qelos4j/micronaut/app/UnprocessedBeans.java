package org.qelos4j.micronaut.app;

import io.micronaut.context.ExecutionHandleLocator;
import io.micronaut.context.annotation.Executable;
import io.micronaut.context.annotation.Requires;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Error;
import io.micronaut.http.annotation.Get;
import io.micronaut.web.router.DefaultRouteBuilder;
import jakarta.inject.Singleton;
import java.util.logging.Handler;
import org.qelos4j.RequireUser;

/** This module's processor path lacks the adapter, as an app's does until it is added. */
final class UnprocessedBeans {
    private UnprocessedBeans() {}

    @Singleton
    @Requires(property = "unprocessed")
    static class OnMethod {
        @RequireUser
        void pay() {}
    }

    @Singleton
    @RequireUser
    @Requires(property = "unprocessed")
    static class OnClass {
        void pay() {}
    }

    @Controller("/unprocessed")
    @Requires(property = "unprocessed")
    static class WithHelper {
        @Get
        @RequireUser
        void route() {}

        @RequireUser
        void helper() {}

        @Error
        @RequireUser
        void onError(IllegalStateException failure) {}
    }

    /** Needs no interceptor, since the filter sees its route. */
    @Singleton
    static final class Handler {
        @Executable
        @RequireUser(roles = "admin")
        String handle() {
            return "handled";
        }
    }

    @Singleton
    static class Routes extends DefaultRouteBuilder {
        Routes(ExecutionHandleLocator locator, Handler handler) {
            super(locator);
            GET("/programmatic", handler, "handle");
        }
    }
}
