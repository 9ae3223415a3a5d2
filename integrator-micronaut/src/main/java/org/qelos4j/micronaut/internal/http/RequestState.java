package org.qelos4j.micronaut.internal.http;

import io.micronaut.http.HttpRequest;
import org.jspecify.annotations.Nullable;
import org.qelos4j.spi.Exchange;

/**
 * What the pipeline left for the rest of a request. It is an attribute of the request, which Micronaut's propagated
 * context already carries across threads.
 *
 * @param proxied the body of a proxied reply
 */
public record RequestState(
        MicronautRequest inbound,
        Exchange exchange,
        @Nullable ProxiedBody proxied) {
    private static final String ATTRIBUTE = RequestState.class.getName();

    /** Null until the pipeline has decided, and for a request that an earlier filter answered. */
    static @Nullable RequestState of(HttpRequest<?> request) {
        return request.getAttributes().getValue(ATTRIBUTE) instanceof RequestState state ? state : null;
    }

    /** Null if the pipeline has not decided on this request. */
    public static @Nullable Exchange exchangeOf(HttpRequest<?> request) {
        RequestState state = of(request);
        return state == null ? null : state.exchange();
    }

    void attachTo(HttpRequest<?> request) {
        request.setAttribute(ATTRIBUTE, this);
    }
}
