package org.qelos4j.micronaut;

import io.micronaut.core.order.Ordered;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.http.filter.ServerFilterPhase;
import io.micronaut.web.router.RouteAttributes;
import io.micronaut.web.router.RouteInfo;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.qelos4j.QelosIntegrator;
import org.qelos4j.spi.AccessRule;
import org.qelos4j.spi.Exchange;
import org.qelos4j.spi.Outcome;
import org.qelos4j.spi.Reply;
import org.qelos4j.spi.RequestPipeline;

/**
 * Runs the pipeline, then {@code @RequireUser}. It comes after the CORS filter, so that a refusal keeps its CORS
 * headers, and before the security filter, which would refuse the proxy and sign-in routes.
 */
@ServerFilter(value = ServerFilter.MATCH_ALL_PATTERN, appendContextPath = false)
final class QelosFilter implements Ordered {
    static final int ORDER = ServerFilterPhase.SECURITY.before();

    private final RequestPipeline pipeline;
    private final Server server;
    private final RouteRules rules;

    QelosFilter(QelosIntegrator qelos, Server server, RouteRules rules) {
        this.pipeline = qelos.pipeline();
        this.server = server;
        this.rules = rules;
    }

    /** Micronaut carries straight on, on this thread, when the result is already complete. */
    @RequestFilter
    CompletableFuture<Optional<HttpResponse<?>>> filter(HttpRequest<?> request) {
        RouteInfo<?> route = RouteAttributes.getRouteInfo(request).orElse(null);
        MicronautRequest inbound = new MicronautRequest(request, server, route != null);
        return pipeline.handle(inbound, inbound).thenApply(outcome -> {
            if (outcome instanceof Outcome.Respond respond) {
                return Optional.of(respond(request, inbound, respond));
            }
            new RequestState(inbound, outcome.exchange(), null).attachTo(request);
            Optional<Reply.Whole> refusal = mistakesOptionsForGet(request, route)
                    ? outcome.exchange().checkPreflight().or(() -> refusal(route, outcome.exchange()))
                    : refusal(route, outcome.exchange());
            return refusal.map(Responses::of);
        });
    }

    /** Micronaut serves a static file, and finds a WebSocket's route, whatever the method. */
    private boolean mistakesOptionsForGet(HttpRequest<?> request, @Nullable RouteInfo<?> route) {
        if (request.getMethod() != HttpMethod.OPTIONS) {
            return false;
        }
        return route == null ? server.hasStaticFile(request) : route.isWebSocketRoute();
    }

    private Optional<Reply.Whole> refusal(@Nullable RouteInfo<?> route, Exchange exchange) {
        if (route != null) {
            for (AccessRule rule : rules.of(route)) {
                Optional<Reply.Whole> refusal = exchange.check(rule);
                if (refusal.isPresent()) {
                    return refusal;
                }
            }
        }
        return Optional.empty();
    }

    private static HttpResponse<?> respond(HttpRequest<?> request, MicronautRequest inbound, Outcome.Respond outcome) {
        inbound.release(outcome.reply() instanceof Reply.Streamed);
        if (outcome.reply() instanceof Reply.Streamed reply) {
            ProxiedBody body = new ProxiedBody(reply.body());
            new RequestState(inbound, outcome.exchange(), body).attachTo(request);
            MutableHttpResponse<ProxiedBody> response = Responses.withoutBody(reply);
            if (hasBody(request, response)) {
                response.body(body).bodyWriter(body);
            } else {
                body.drain();
            }
            return response;
        }
        new RequestState(inbound, outcome.exchange(), null).attachTo(request);
        inbound.throwIfBodyTooLarge();
        return Responses.of((Reply.Whole) outcome.reply());
    }

    private static boolean hasBody(HttpRequest<?> request, HttpResponse<?> response) {
        return request.getMethod() != HttpMethod.HEAD
                && response.code() != 204
                && response.code() != 304
                && !"0".equals(response.getHeaders().get(HttpHeaders.CONTENT_LENGTH));
    }

    @Override
    public int getOrder() {
        return ORDER;
    }
}
