package org.qelos4j.micronaut;

import io.micronaut.core.annotation.Nullable;
import io.micronaut.core.order.Ordered;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.http.filter.ServerFilterPhase;
import io.micronaut.web.router.DefaultUrlRouteInfo;
import io.micronaut.web.router.RouteAttributes;
import io.micronaut.web.router.RouteInfo;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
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

    private static final String ROUTE_ATTRIBUTE = "micronaut.http.route.info";

    private final RequestPipeline pipeline;
    private final Server server;
    private final RouteRules rules;

    QelosFilter(QelosIntegrator qelos, Server server, RouteRules rules) {
        this.pipeline = qelos.pipeline();
        this.server = server;
        this.rules = rules;
    }

    /** Null, which costs Micronaut least, lets the request proceed at once. So does an empty result, later. */
    @RequestFilter
    @Nullable
    CompletableFuture<Optional<HttpResponse<?>>> filter(HttpRequest<?> request) {
        RouteInfo<?> route = routeOf(request);
        MicronautRequest inbound = new MicronautRequest(request, server, route != null);
        CompletableFuture<Outcome> decided = pipeline.handle(inbound, inbound);
        if (!decided.isDone()) {
            return decided.thenApply(outcome -> answer(request, route, inbound, outcome));
        }
        Optional<HttpResponse<?>> answer = answer(request, route, inbound, decided.join());
        return answer.isEmpty() ? null : CompletableFuture.completedFuture(answer);
    }

    /** The usual way goes through the conversion service, whose casts to interfaces make threads contend. */
    private static @Nullable RouteInfo<?> routeOf(HttpRequest<?> request) {
        return request.getAttributes().getValue(ROUTE_ATTRIBUTE) instanceof DefaultUrlRouteInfo<?, ?> route
                ? route
                : RouteAttributes.getRouteInfo(request).orElse(null);
    }

    private Optional<HttpResponse<?>> answer(
            HttpRequest<?> request, @Nullable RouteInfo<?> route, MicronautRequest inbound, Outcome outcome) {
        if (outcome instanceof Outcome.Respond respond) {
            return Optional.of(respond(request, inbound, respond));
        }
        Exchange exchange = outcome.exchange();
        new RequestState(inbound, exchange, null).attachTo(request);
        Optional<Reply.Whole> refusal =
                mistakesOptionsForGet(request, route) ? exchange.checkPreflight() : Optional.empty();
        return (refusal.isPresent() ? refusal : refusal(route, exchange)).map(Responses::of);
    }

    /** Micronaut serves a static file, and finds a WebSocket's route, whatever the method. */
    private boolean mistakesOptionsForGet(HttpRequest<?> request, @Nullable RouteInfo<?> route) {
        if (request.getMethod() != HttpMethod.OPTIONS) {
            return false;
        }
        return route == null ? server.hasStaticFile(request) : RouteRules.isSocket(route);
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
