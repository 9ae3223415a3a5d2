package org.qelos4j.hosts.micronaut;

import io.micronaut.context.annotation.Requires;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import jakarta.inject.Singleton;
import org.qelos4j.RequireUser;

/** Guards that Micronaut cannot intercept. They compile, and stop the app once they are turned on. */
final class Obstacles {
    private Obstacles() {}

    @Singleton
    @Requires(property = "obstacles")
    static class Methods {
        @RequireUser
        private void hidden() {}

        @RequireUser
        final void sealed() {
            hidden();
        }

        @RequireUser
        static void shared() {}

        @RequireUser
        void fine() {}
    }

    @Singleton
    @RequireUser
    @Requires(property = "obstacles")
    static final class Sealed {
        void pay() {}
    }

    interface Contract {
        @Services.AdminOnly
        void pay();
    }

    @Controller("/obstacles")
    @Requires(property = "obstacles")
    static class NotInherited implements Contract {
        @Get
        @Override
        public void pay() {}
    }
}
