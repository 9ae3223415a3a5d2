package org.qelos4j.micronaut.internal.http;

import static java.util.concurrent.CompletableFuture.completedFuture;

import io.micronaut.core.annotation.Nullable;
import io.micronaut.core.order.Ordered;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.ResponseFilter;
import io.micronaut.http.annotation.ServerFilter;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.qelos4j.spi.Exchange;
import org.reactivestreams.Publisher;

/** Writes Qelos's cookies and {@code Cache-Control}. It is the last filter to see a response, so that no other can drop them. */
@ServerFilter(value = ServerFilter.MATCH_ALL_PATTERN, appendContextPath = false)
final class CookieFilter implements Ordered {
    private final StreamStarter streams;
    private final FilterAnswers filterAnswers;

    CookieFilter(StreamStarter streams, FilterAnswers filterAnswers) {
        this.streams = streams;
        this.filterAnswers = filterAnswers;
    }

    /** Null leaves the response as it is, and spares most requests Micronaut's handling of a future. */
    @ResponseFilter
    @SuppressWarnings("ReferenceEquality") // a mutable response is changed in place
    @Nullable
    CompletableFuture<Optional<HttpResponse<?>>> filter(HttpRequest<?> request, HttpResponse<?> response) {
        RequestState state = RequestState.of(request);
        if (state == null) {
            return filterAnswers.checkEarlier(request, response);
        }
        Optional<HttpResponse<?>> refusal = FilterAnswers.checkPreflight(request, response, state);
        if (refusal.isPresent()) {
            return completedFuture(refusal);
        }
        Object body = response.body();
        ProxiedBody proxied = state.proxied();
        if (proxied != null && !proxied.equals(body)) {
            // Another filter has replaced the reply.
            proxied.discard();
        }
        if (body instanceof Publisher<?> items) {
            return streams.start(request, state.exchange(), response.toMutableResponse(), items)
                    .thenApply(started -> Optional.of(commit(state, started)));
        }
        HttpResponse<?> committed = commit(state, response);
        return committed == response ? null : completedFuture(Optional.of(committed));
    }

    private static HttpResponse<?> commit(RequestState state, HttpResponse<?> response) {
        state.inbound().commit();
        Exchange exchange = state.exchange();
        if (!exchange.hasCookies() && !exchange.isGuarded()) {
            return response;
        }
        MutableHttpResponse<?> mutable = response.toMutableResponse();
        exchange.writeCookies(Responses.headersOf(mutable));
        return mutable;
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }
}
