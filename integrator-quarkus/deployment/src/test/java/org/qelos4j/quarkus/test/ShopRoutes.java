package org.qelos4j.quarkus.test;

import io.vertx.core.Vertx;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.BodyHandler;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.Semaphore;
import org.qelos4j.QelosContext;

@Singleton
class ShopRoutes {
    /** A permit for each request that the filter has taken on. */
    static final Semaphore ARRIVALS = new Semaphore(0);

    void install(@Observes Router router, Vertx vertx) {
        router.route().order(-1_000).handler(routing -> {
            routing.next();
            ARRIVALS.release();
        });

        router.get("/vertx/guarded").handler(ShopRoutes::user);
        router.get("/vertx/unguarded").handler(ShopRoutes::user);
        router.get("/vertx/worker").blockingHandler(ShopRoutes::user);
        router.get("/vertx/reroute").handler(routing -> routing.reroute("/vertx/unguarded"));
        router.get("/vertx/flush")
                .handler(routing ->
                        routing.response().setChunked(true).write("early").onComplete(sent -> routing.end()));

        router.route("/api/*").handler(RoutingContext::next);
        router.routeWithRegex("/api/.*").handler(RoutingContext::next);
        router.get("/api/things/:id").handler(ShopRoutes::status);
        router.get("/api/files/*").handler(ShopRoutes::status);
        router.getWithRegex("/api/v\\d/ping").handler(ShopRoutes::status);
        Router nested = Router.router(vertx);
        nested.get("/nested").handler(ShopRoutes::status);
        router.route("/api/*").subRouter(nested);

        router.post("/api/read-early").order(-1_000).handler(BodyHandler.create(false));
        router.post("/api/eaten")
                .order(-1_000)
                .handler(routing ->
                        routing.request().endHandler(end -> routing.next()).resume());
    }

    private static void user(RoutingContext routing) {
        routing.end(QelosContext.current().requireUser().id());
    }

    private static void status(RoutingContext routing) {
        routing.end("route " + QelosContext.current().status());
    }
}
