package org.qelos4j.quarkus.internal.http;

import io.netty.handler.codec.http.HttpResponseStatus;
import io.vertx.core.Handler;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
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
            // A reroute drops the response's headers and their handlers.
            writeCookiesLast(rerouted, routing);
            routing.next();
            return;
        }
        VertxRequest request = new VertxRequest(routing, server);
        // Quarkus checks its limit further down the router, where the requests that core answers never get to.
        if (request.declaresTooLargeBody() && pipeline.serves(request)) {
            Replies.refuseBody(routing);
            return;
        }
        CompletableFuture<Outcome> outcome = pipeline.handle(request, request);
        if (outcome.isDone() && !outcome.isCompletedExceptionally()) {
            follow(outcome.join(), request, routing);
        } else {
            var unused = outcome.thenAccept(decided -> follow(decided, request, routing))
                    .exceptionally(failure -> {
                        routing.fail(failure instanceof CompletionException ? failure.getCause() : failure);
                        return null;
                    });
        }
    }

    private void follow(Outcome outcome, VertxRequest request, RoutingContext routing) {
        Exchanges.keep(outcome.exchange(), routing, request.context());
        writeCookiesLast(outcome.exchange(), routing);
        if (outcome instanceof Outcome.Respond respond) {
            send(respond.reply(), request, routing);
        } else if (request.isRoutable()) {
            proceed(outcome.exchange(), request, routing);
        } else {
            // The router would say the same, but Quarkus Security comes first and makes a 500 of it.
            routing.fail(HttpResponseStatus.BAD_REQUEST.code());
        }
    }

    private static void proceed(Exchange exchange, VertxRequest request, RoutingContext routing) {
        // Anyone can forge a preflight, and only a resource is sure not to answer it as it would a GET.
        boolean exposed = routing.request().method().equals(HttpMethod.OPTIONS) && !request.isForResource();
        Optional<Reply.Whole> refusal = exposed ? exchange.checkPreflight() : Optional.empty();
        if (refusal.isEmpty()) {
            routing.next();
        } else if (request.appRoute() == AppRoute.NONE) {
            // Not left to the router, where a handler for every path could still answer.
            routing.fail(HttpResponseStatus.NOT_FOUND.code());
        } else {
            Replies.send(refusal.get(), routing);
        }
    }

    private void send(Reply reply, VertxRequest request, RoutingContext routing) {
        if (reply instanceof Reply.Streamed streamed) {
            new ReplyStream(routing, request, server.compresses()).send(streamed);
        } else if (request.sentTooLargeBody()) {
            Replies.refuseBody(routing);
        } else {
            Replies.send((Reply.Whole) reply, routing);
        }
    }

    private static void writeCookiesLast(Exchange exchange, RoutingContext routing) {
        routing.addHeadersEndHandler(unused -> {
            if (exchange.hasCookies()) {
                exchange.writeCookies(new VertxHeaders(routing.response().headers()));
            }
        });
    }
}
