package org.qelos4j.micronaut;

import io.micronaut.core.order.Ordered;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.ResponseFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.http.exceptions.HttpStatusException;
import org.reactivestreams.Publisher;
import reactor.core.publisher.Flux;

/** Writes Qelos's cookies. It is the last filter to see a response, so that no other can drop them. */
@ServerFilter(value = ServerFilter.MATCH_ALL_PATTERN, appendContextPath = false)
final class CookieFilter implements Ordered {
    @ResponseFilter
    HttpResponse<?> filter(HttpRequest<?> request, HttpResponse<?> response) {
        RequestState state = RequestState.of(request);
        if (state == null) {
            return response;
        }
        Object body = response.body();
        ProxiedBody proxied = state.proxied();
        if (proxied != null && !proxied.equals(body)) {
            // Another filter has replaced the reply.
            proxied.discard();
        }
        if (body instanceof Publisher<?> items) {
            MutableHttpResponse<?> streaming = response.toMutableResponse();
            return streaming.body(committedByFirstItem(state, streaming, items));
        }
        return commit(state, response);
    }

    /** A stream starts after the filters have run, and its headers wait for its first item. It may call Qelos first. */
    private static Flux<?> committedByFirstItem(
            RequestState state, MutableHttpResponse<?> response, Publisher<?> items) {
        return Flux.from(items)
                .onErrorMap(failure -> state.inbound().responseCommitted() ? failure : withStatus(state, failure))
                .doOnEach(signal -> {
                    if (!state.inbound().responseCommitted()) {
                        commit(state, response);
                    }
                });
    }

    /** Exception handlers are out of reach by now, and this is the one failure that Micronaut does not make a 500. */
    private static Throwable withStatus(RequestState state, Throwable failure) {
        return state.exchange()
                .replyTo(failure)
                .filter(reply -> reply.status() >= 400)
                .<Throwable>map(reply -> new HttpStatusException(HttpStatus.valueOf(reply.status()), reply.body()))
                .orElse(failure);
    }

    private static HttpResponse<?> commit(RequestState state, HttpResponse<?> response) {
        state.inbound().commit();
        if (!state.exchange().hasCookies()) {
            return response;
        }
        MutableHttpResponse<?> mutable = response.toMutableResponse();
        state.exchange().writeCookies(Responses.headersOf(mutable));
        return mutable;
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }
}
