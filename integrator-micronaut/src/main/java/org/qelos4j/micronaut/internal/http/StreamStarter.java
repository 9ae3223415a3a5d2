package org.qelos4j.micronaut.internal.http;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.exceptions.HttpStatusException;
import io.micronaut.http.server.RouteExecutor;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletableFuture;
import org.qelos4j.spi.Exchange;
import org.qelos4j.spi.Reply;
import org.reactivestreams.Publisher;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * Micronaut starts a streamed body after the filters have run, and holds the headers until its first item. If it fails
 * before that, neither filters nor exception handlers see the answer. Starting it a little earlier keeps the cookies
 * and errors of the calls that it makes to Qelos.
 */
@Singleton
final class StreamStarter {
    private final RouteExecutor routes;

    StreamStarter(RouteExecutor routes) {
        this.routes = routes;
    }

    /** Completes when the stream first signals, with the response to send. */
    CompletableFuture<HttpResponse<?>> start(
            HttpRequest<?> request, Exchange exchange, MutableHttpResponse<?> response, Publisher<?> items) {
        return Flux.from(items)
                .<HttpResponse<?>>switchOnFirst(
                        (first, all) -> {
                            Throwable failure = first.getThrowable();
                            return Mono.just(
                                    failure == null
                                            ? response.body(all)
                                            : failed(request, exchange, response, failure));
                        },
                        /* cancelSourceOnComplete= */ false)
                .single()
                .toFuture();
    }

    private HttpResponse<?> failed(
            HttpRequest<?> request, Exchange exchange, MutableHttpResponse<?> response, Throwable failure) {
        Reply.Whole reply = exchange.replyTo(failure).orElse(null);
        if (reply != null) {
            // The same response, since it has the filters' headers, such as those for CORS.
            reply.writeHeaders(Responses.headersOf(response));
            return response.status(reply.status()).body(reply.body());
        }
        // Any other failure gets the answer that Micronaut gives when a stream fails before its first item.
        return failure instanceof HttpStatusException refusal
                ? HttpResponse.status(refusal.getStatus())
                        .body(refusal.getBody().orElse(refusal.getMessage()))
                : routes.createDefaultErrorResponse(request, failure);
    }
}
