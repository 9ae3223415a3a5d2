package org.qelos4j.micronaut.internal.http;

import io.micronaut.core.annotation.Nullable;
import io.micronaut.core.order.Ordered;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.ResponseFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.http.server.annotation.PreMatching;
import io.micronaut.web.router.RouteAttributes;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.qelos4j.QelosIntegrator;
import org.qelos4j.spi.Exchange;
import org.qelos4j.spi.Outcome;
import org.qelos4j.spi.Reply;
import org.qelos4j.spi.RequestPipeline;

/**
 * Applies the route rules to content that one of the app's filters served itself. {@link QelosFilter} has to follow the
 * CORS filter, so others may answer ahead of it. They have run by now, but what they served can still be held back.
 */
@ServerFilter(value = ServerFilter.MATCH_ALL_PATTERN, appendContextPath = false)
final class FilterAnswers implements Ordered {
    private final RequestPipeline pipeline;
    private final Server server;
    private final boolean hasRouteRules;

    FilterAnswers(QelosIntegrator qelos, Server server) {
        this.pipeline = qelos.pipeline();
        this.server = server;
        this.hasRouteRules = !pipeline.guardSettings().isEmpty();
    }

    /**
     * Judges an answer that the pipeline has not seen. Micronaut calls this for one from a pre-matching filter, and
     * {@link CookieFilter} does for the rest. Null leaves the response as it is.
     */
    @PreMatching
    @ResponseFilter
    @Nullable
    CompletableFuture<Optional<HttpResponse<?>>> checkEarlier(HttpRequest<?> request, HttpResponse<?> response) {
        if (!hasRouteRules || !isContent(request, response) || RequestState.of(request) != null) {
            return null;
        }
        MicronautRequest answered = new MicronautRequest(request, server, false) {
            @Override
            public AppRoute appRoute() {
                return AppRoute.SPECIFIC;
            }
        };
        return pipeline.handle(answered, answered).thenApply(outcome -> {
            new RequestState(answered, outcome.exchange(), null).attachTo(request);
            answered.release(/* stillUploading= */ false);
            answered.commit();
            MutableHttpResponse<?> judged = judge(outcome, response);
            outcome.exchange().writeCookies(Responses.headersOf(judged));
            return Optional.of(judged);
        });
    }

    private static MutableHttpResponse<?> judge(Outcome outcome, HttpResponse<?> response) {
        Exchange exchange = outcome.exchange();
        if (outcome instanceof Outcome.Respond respond) {
            // The proxy takes a path such as /api/../x only to refuse it, so no reply here should be streamed.
            return Responses.of(respond.reply() instanceof Reply.Whole whole ? whole : exchange.deny());
        }
        Optional<Reply.Whole> refusal = exchange.checkPreflight();
        return refusal.isPresent() ? Responses.of(refusal.get()) : response.toMutableResponse();
    }

    /** The pipeline lets a preflight through unchecked, and a later filter may serve every method alike. */
    static Optional<HttpResponse<?>> checkPreflight(
            HttpRequest<?> request, HttpResponse<?> response, RequestState state) {
        boolean servedByFilter = request.getMethod() == HttpMethod.OPTIONS
                && isContent(request, response)
                && RouteAttributes.getRouteInfo(response).isEmpty()
                && state.proxied() == null;
        return servedByFilter ? state.exchange().checkPreflight().map(Responses::of) : Optional.empty();
    }

    /** A redirect, a refusal and the empty answer to a preflight give nothing away. */
    private static boolean isContent(HttpRequest<?> request, HttpResponse<?> response) {
        return response.code() < 300
                && (request.getMethod() != HttpMethod.OPTIONS
                        || response.getBody().isPresent());
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }
}
