package org.qelos4j.micronaut.app;

import io.micronaut.context.annotation.Requires;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import java.util.Optional;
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
}
