package org.qelos4j.micronaut.internal.http;

import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpHeaders;
import io.micronaut.http.MutableHttpResponse;
import org.qelos4j.spi.Reply;
import org.qelos4j.spi.ResponseHeaders;

/** Turns core's replies into Micronaut's. */
public final class Responses {
    private Responses() {}

    public static MutableHttpResponse<String> of(Reply.Whole reply) {
        MutableHttpResponse<String> response = withoutBody(reply);
        return reply.body().isEmpty() ? response : response.body(reply.body());
    }

    static <T> MutableHttpResponse<T> withoutBody(Reply reply) {
        MutableHttpResponse<T> response =
                HttpResponse.status(reply.status(), HttpStatus.getDefaultReason(reply.status()));
        reply.writeHeaders(headersOf(response));
        return response;
    }

    static ResponseHeaders headersOf(MutableHttpResponse<?> response) {
        MutableHttpHeaders headers = response.getHeaders();
        return ResponseHeaders.of(headers::getAll, headers::add, headers::set);
    }
}
