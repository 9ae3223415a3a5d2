package org.qelos4j.micronaut.app;

import io.micronaut.core.annotation.Nullable;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Produces;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.qelos4j.QelosContext;
import org.qelos4j.model.Entity;
import org.qelos4j.model.QelosIdentity;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.Workspace;

@Controller
class CallerController {
    @Get("/health")
    @Produces(MediaType.TEXT_PLAIN)
    String health() {
        return "ok";
    }

    @Get(uris = {"/whoami", "/api/own"})
    QelosIdentity whoami(QelosContext context) {
        return context.identity();
    }

    @Get("/nested")
    Map<String, Object> nested(QelosContext context) {
        return Map.of(
                "all",
                List.of(context.identity(), context.status(), context.tokens().orElseThrow()));
    }

    @Get("/user")
    QelosUser user(QelosUser user) {
        return user;
    }

    @Get("/workspace")
    Workspace workspace(Workspace workspace) {
        return workspace;
    }

    @Get("/workspaces")
    List<Workspace> workspaces(QelosContext context) {
        return context.workspaces();
    }

    @Get("/entities")
    CompletableFuture<List<Entity<Map<String, Object>>>> entities(QelosContext context) {
        return context.sdk().async().entities("products").list();
    }

    @Post(value = "/maybe", consumes = MediaType.ALL, produces = MediaType.TEXT_PLAIN)
    String maybe(Optional<QelosUser> user, @Nullable QelosUser nullable, Optional<Workspace> workspace) {
        return user.map(QelosUser::id).orElse("nobody") + " " + (nullable == null ? "nobody" : nullable.id()) + " "
                + workspace.map(Workspace::name).orElse("nowhere");
    }
}
