package org.qelos4j.servlet.internal.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.core.Response;
import org.qelos4j.spi.Reply;

/** Core's replies as Jakarta REST responses, so that the app's response filters see them. */
final class Responses {
    private Responses() {}

    static Response of(Reply.Whole reply) {
        Response.ResponseBuilder response = Response.status(reply.status());
        reply.headers().forEach((name, values) -> values.forEach(value -> response.header(name, value)));
        // With no entity at all, the runtime would have the container send its error page.
        return response.entity(reply.body().getBytes(UTF_8)).build();
    }
}
