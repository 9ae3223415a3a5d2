package org.qelos4j.testkit.internal.http;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A status, and a JSON body or none. */
public record Reply(int status, @Nullable JsonNode body) {
    public static final String JSON = "application/json; charset=utf-8";

    public static Reply ok(Object body) {
        return json(200, body);
    }

    public static Reply json(int status, Object body) {
        return new Reply(status, Json.tree(body));
    }

    public static Reply empty(int status) {
        return new Reply(status, null);
    }

    public void sendTo(Exchange exchange) throws IOException {
        if (body == null) {
            exchange.send(status, new byte[0]);
        } else {
            exchange.send(status, JSON, Json.bytes(body));
        }
    }
}
