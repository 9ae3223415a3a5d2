package org.qelos4j.quarkus.internal.http;

import io.netty.handler.codec.http.HttpResponseStatus;
import io.vertx.core.Handler;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import org.qelos4j.spi.Exchange;
import org.qelos4j.spi.InboundRequest.AppRoute;
import org.qelos4j.spi.Outcome;
import org.qelos4j.spi.Reply;
import org.qelos4j.spi.RequestPipeline;

/** Runs the pipeline in front of everything on the router: Quarkus REST, Vert.x routes and static files. */
public final class QelosFilter implements Handler<RoutingContext> {
    private final RequestPipeline pipeline;
    private final Server server;

    public QelosFilter(RequestPipeline pipeline, Server server) {
        this.pipeline = pipeline;
        this.server = server;
    }

    @Override
    public void handle(RoutingContext routing) {
        Exchange rerouted = Exchanges.of(routing);
        if (rerouted != null) {
            // RoutingContext.reroute clears the response's headers and headers-end handlers, so ours is added again.
            writeCookiesLast(rerouted, routing);
            routing.next();
            return;
        }
        VertxRequest request = new VertxRequest(routing, server);
        // Quarkus checks max-body-size in a later route, which a request that core answers never reaches.
        if (request.declaresTooLargeBody() && pipeline.serves(request)) {
            ReplyWriter.refuseBody(routing);
            return;
        }
        var unused = pipeline.handle(request, request)
                .thenAccept(outcome -> follow(outcome, request, routing))
                .exceptionally(failure -> {
                    routing.fail(failure instanceof CompletionException ? failure.getCause() : failure);
                    return null;
                });
    }

    private void follow(Outcome outcome, VertxRequest request, RoutingContext routing) {
        Exchanges.keep(outcome.exchange(), routing, request.context());
        writeCookiesLast(outcome.exchange(), routing);
        if (outcome instanceof Outcome.Respond respond) {
            send(respond.reply(), request, routing);
        } else if (request.isRoutable()) {
            proceed(outcome.exchange(), request, routing);
        } else {
            // RoutingContext.normalizedPath throws for this path, which Quarkus Security would turn into a 500.
            routing.fail(HttpResponseStatus.BAD_REQUEST.code());
        }
    }

    private static void proceed(Exchange exchange, VertxRequest request, RoutingContext routing) {
        // Quarkus REST routes by method, and checks a resource's own rules later. A Vert.x route may take any method.
        Optional<Reply.Whole> refusal = exchange.checkHandler(List.of(), request::isForResource);
        if (refusal.isEmpty()) {
            routing.next();
        } else if (request.appRoute() == AppRoute.NONE) {
            // With next(), a Vert.x route for /* could still answer this guarded path.
            routing.fail(HttpResponseStatus.NOT_FOUND.code());
        } else {
            ReplyWriter.send(refusal.get(), routing);
        }
    }

    private void send(Reply reply, VertxRequest request, RoutingContext routing) {
        if (reply instanceof Reply.Streamed streamed) {
            new ReplyStream(routing, request, server.compresses()).send(streamed);
        } else if (request.sentTooLargeBody()) {
            ReplyWriter.refuseBody(routing);
        } else {
            ReplyWriter.send((Reply.Whole) reply, routing);
        }
    }

    private static void writeCookiesLast(Exchange exchange, RoutingContext routing) {
        // Quarkus Security has not run yet, so only a route rule can have guarded the request.
        boolean guardedByRoute = exchange.isGuarded();
        routing.addHeadersEndHandler(unused -> {
            if (guardedByRoute && hasStaticFileCaching(routing.response().headers())) {
                routing.response().headers().remove(HttpHeaders.CACHE_CONTROL);
            }
            writeCookies(exchange, routing);
        });
        // Vert.x completes a WebSocket's handshake without calling that handler.
        if (exchange.hasCookies() && routing.request().headers().contains(HttpHeaders.UPGRADE)) {
            writeCookies(exchange, routing);
        }
    }

    /** Vert.x tells shared caches to keep every static file, although the app has not asked for that. */
    private static boolean hasStaticFileCaching(MultiMap headers) {
        String caching = headers.get(HttpHeaders.CACHE_CONTROL);
        return caching != null
                && caching.startsWith("public, immutable, max-age=")
                && headers.contains(HttpHeaders.LAST_MODIFIED);
    }

    private static void writeCookies(Exchange exchange, RoutingContext routing) {
        if (exchange.hasCookies() || exchange.isGuarded()) {
            exchange.writeCookies(ReplyWriter.headersOf(routing.response()));
        }
    }
}
