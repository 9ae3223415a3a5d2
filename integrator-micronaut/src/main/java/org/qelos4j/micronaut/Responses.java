package org.qelos4j.micronaut;

import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpHeaders;
import io.micronaut.http.MutableHttpResponse;
import java.util.Collection;
import org.qelos4j.spi.Reply;
import org.qelos4j.spi.ResponseHeaders;

/** Turns core's replies into Micronaut's. */
final class Responses {
    private Responses() {}

    static MutableHttpResponse<String> of(Reply.Whole reply) {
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
        return new Headers(response.getHeaders());
    }

    private record Headers(MutableHttpHeaders headers) implements ResponseHeaders {
        @Override
        public Collection<String> get(String name) {
            return headers.getAll(name);
        }

        @Override
        public void add(String name, String value) {
            headers.add(name, value);
        }

        @Override
        public void set(String name, String value) {
            headers.set(name, value);
        }
    }
}
