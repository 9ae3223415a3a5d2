package org.qelos4j.quarkus.test;

import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.OPTIONS;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.NewCookie;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.util.concurrent.CompletableFuture;
import org.qelos4j.QelosContext;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.Workspace;

@Path("/")
public class ShopResource {
    @Inject
    QelosContext context;

    @GET
    @Path("open")
    public Uni<String> open() {
        return Uni.createFrom().item(context.status().name());
    }

    @GET
    @Path("blocking")
    public String blocking(@HeaderParam("X-Ticket") String ticket) {
        return describe(ticket);
    }

    @GET
    @Path("uni")
    public Uni<String> uni(@HeaderParam("X-Ticket") String ticket) {
        return Uni.createFrom().item(() -> describe(ticket));
    }

    /** The workspace is chosen by a header, so it tells apart requests that share a lookup. */
    private String describe(String ticket) {
        return String.join(
                " ",
                ticket,
                context.workspace().map(Workspace::name).orElse("-"),
                QelosContext.current().workspace().map(Workspace::name).orElse("-"),
                Context.isOnEventLoopThread() ? "loop" : "worker");
    }

    @GET
    @Path("wrapped")
    public String wrapped() {
        CompletableFuture<String> seen = new CompletableFuture<>();
        Runnable task = () -> seen.complete(QelosContext.currentIfAny()
                .flatMap(QelosContext::user)
                .map(QelosUser::id)
                .orElse("nobody"));
        new Thread(context.wrap(task)).start();
        return seen.join();
    }

    @GET
    @Path("count/blocking")
    public long count() {
        return context.sdk().entities("products").count();
    }

    @GET
    @Path("count/on-loop")
    public Uni<String> countOnLoop() {
        return Uni.createFrom().item(() -> String.valueOf(count())).onFailure().recoverWithItem(Throwable::getMessage);
    }

    @GET
    @Path("count/async")
    public Uni<String> countAsync() {
        return Uni.createFrom()
                .completionStage(context.sdk().async().entities("products").count())
                .map(count -> count + " " + QelosContext.current().requireUser().id());
    }

    @GET
    @Path("missing/uni")
    public Uni<Long> missingAsUni() {
        return Uni.createFrom()
                .completionStage(context.sdk().async().entities("missing").count());
    }

    @GET
    @Path("missing/joined")
    public long missingJoined() {
        return context.sdk().async().entities("missing").count().join();
    }

    @GET
    @Path("redirect")
    public Response redirect() {
        return Response.seeOther(URI.create("/open"))
                .cookie(new NewCookie.Builder("own").value("1").build())
                .header("Cache-Control", "public, max-age=60")
                .build();
    }

    @GET
    @Path("broken")
    public String broken() {
        throw new IllegalStateException("The test asked for this failure");
    }

    @GET
    @Path("api/own/{id}")
    public String own() {
        return "resource " + context.status();
    }

    @OPTIONS
    @Path("{anything:.*}")
    public String options() {
        return "options";
    }
}
