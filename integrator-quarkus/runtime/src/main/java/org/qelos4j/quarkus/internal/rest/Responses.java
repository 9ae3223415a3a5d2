package org.qelos4j.quarkus.internal.rest;

import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import org.qelos4j.spi.Reply;

/** Core's replies as Jakarta REST responses, so that the app's response filters see them. */
final class Responses {
    private Responses() {}

    static Response of(Reply.Whole reply) {
        Response.ResponseBuilder response = Response.status(reply.status());
        reply.headers().forEach((name, values) -> values.forEach(value -> response.header(name, value)));
        if (!reply.body().isEmpty()) {
            response.entity(reply.body().getBytes(StandardCharsets.UTF_8));
        }
        return response.build();
    }
}
