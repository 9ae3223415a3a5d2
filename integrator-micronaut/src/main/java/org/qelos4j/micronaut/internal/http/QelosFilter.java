package org.qelos4j.micronaut.internal.http;

import io.micronaut.core.annotation.Nullable;
import io.micronaut.core.order.Ordered;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpHeaders;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.http.filter.ServerFilterPhase;
import io.micronaut.web.router.DefaultUrlRouteInfo;
import io.micronaut.web.router.RouteAttributes;
import io.micronaut.web.router.RouteInfo;
import java.security.Principal;
import java.util.List;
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
public final class QelosFilter implements Ordered {
    public static final int ORDER = ServerFilterPhase.SECURITY.before();

    private static final String ROUTE_ATTRIBUTE = "micronaut.http.route.info";

    private final RequestPipeline pipeline;
    private final Server server;
    private final HandlerRules rules;

    QelosFilter(QelosIntegrator qelos, Server server, HandlerRules rules) {
        this.pipeline = qelos.pipeline();
        this.server = server;
        this.rules = rules;
    }

    /** Null or an empty result lets the request proceed. Null spares most requests Micronaut's handling of a future. */
    @RequestFilter
    @Nullable
    CompletableFuture<Optional<HttpResponse<?>>> filter(HttpRequest<?> request) {
        RouteInfo<?> route = routeOf(request);
        HandlerRules.OfRoute required = rules.find(route);
        MicronautRequest inbound = new MicronautRequest(request, server, route != null);
        CompletableFuture<Outcome> decided = readyFor(required.aboutWorkspace(), pipeline.handle(inbound, inbound));
        if (!decided.isDone()) {
            return decided.thenApply(outcome -> answer(request, required, inbound, outcome));
        }
        Optional<HttpResponse<?>> answer = answer(request, required, inbound, decided.join());
        return answer.isEmpty() ? null : CompletableFuture.completedFuture(answer);
    }

    /** {@code RouteAttributes.getRouteInfo} goes through the conversion service, which takes 1% of a small request. */
    private static @Nullable RouteInfo<?> routeOf(HttpRequest<?> request) {
        return request.getAttributes().getValue(ROUTE_ATTRIBUTE) instanceof DefaultUrlRouteInfo<?, ?> route
                ? route
                : RouteAttributes.getRouteInfo(request).orElse(null);
    }

    /** A {@code Workspace} parameter is bound on the event loop, where nothing can wait for Qelos. */
    private static CompletableFuture<Outcome> readyFor(List<AccessRule> required, CompletableFuture<Outcome> decided) {
        return required.isEmpty()
                ? decided
                : decided.thenCompose(
                        outcome -> outcome.exchange().readyFor(required).thenApply(ready -> outcome));
    }

    private Optional<HttpResponse<?>> answer(
            HttpRequest<?> request, HandlerRules.OfRoute required, MicronautRequest inbound, Outcome outcome) {
        if (outcome instanceof Outcome.Respond respond) {
            return Optional.of(respond(request, inbound, respond));
        }
        new RequestState(inbound, outcome.exchange(), null).attachTo(request);
        if (required.socket() && request.getHeaders().contains(HttpHeaders.UPGRADE)) {
            giveSocketItsPrincipal(request, outcome.exchange());
        }
        return outcome.exchange()
                .checkHandler(required.all(), () -> isRoutedByMethod(request))
                .map(Responses::of);
    }

    /** Where Micronaut Security is on, its filter replaces this with the {@code Authentication}. */
    private void giveSocketItsPrincipal(HttpRequest<?> handshake, Exchange exchange) {
        if (pipeline.bridgesSecurity() && handshake.getUserPrincipal().isEmpty()) {
            exchange.context().user().ifPresent(user -> handshake.setUserPrincipal(new UserPrincipal(user.id())));
        }
    }

    private record UserPrincipal(String id) implements Principal {
        @Override
        public String getName() {
            return id;
        }
    }

    /** Micronaut serves a static file, and finds a WebSocket's route, whatever the method. */
    private boolean isRoutedByMethod(HttpRequest<?> request) {
        RouteInfo<?> route = routeOf(request);
        return route == null ? !server.hasStaticFile(request) : !HandlerRules.isSocket(route);
    }

    private static HttpResponse<?> respond(HttpRequest<?> request, MicronautRequest inbound, Outcome.Respond outcome) {
        ProxiedBody body = outcome.reply() instanceof Reply.Streamed reply ? new ProxiedBody(reply.body()) : null;
        new RequestState(inbound, outcome.exchange(), body).attachTo(request);
        inbound.release(/* stillUploading= */ body != null);
        if (body == null) {
            inbound.throwIfBodyTooLarge();
            return Responses.of((Reply.Whole) outcome.reply());
        }
        if (request.getHeaders() instanceof MutableHttpHeaders headers) {
            // Qelos has chosen the encoding. Micronaut would compress even a part of a file, under its old range and
            // ETag.
            headers.remove(HttpHeaders.ACCEPT_ENCODING);
        }
        MutableHttpResponse<ProxiedBody> response = Responses.withoutBody(outcome.reply());
        if (hasBody(request, response)) {
            response.body(body).bodyWriter(body);
        } else {
            body.drain();
        }
        return response;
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
