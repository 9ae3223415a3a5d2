package org.qelos4j.internal.reply;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qelos4j.internal.json.Json;
import org.qelos4j.spi.Reply;

/** Makes core's own replies. Each is about one caller, so none may be cached. */
public final class Replies {
    private Replies() {}

    public static Reply.Whole json(int status, Map<String, ?> body) {
        Reply.Whole reply =
                with(empty(status, new String(Json.write(body), UTF_8)), "Content-Type", "application/json");
        return switch (status) {
            case 401 -> with(reply, "WWW-Authenticate", "Bearer");
            case 503 -> with(reply, "Retry-After", "1");
            default -> reply;
        };
    }

    public static Reply.Whole error(int status, String code, String message, Map<String, String> fieldErrors) {
        Map<String, Object> body = new LinkedHashMap<>();
        body.put("code", code);
        body.put("message", message);
        if (!fieldErrors.isEmpty()) {
            body.put("errors", fieldErrors);
        }
        return json(status, body);
    }

    public static Reply.Whole redirect(int status, String location) {
        return with(empty(status, ""), "Location", location);
    }

    public static Reply.Whole with(Reply.Whole reply, String header, String value) {
        Map<String, List<String>> headers = new LinkedHashMap<>(reply.headers());
        headers.put(header, List.of(value));
        return new Reply.Whole(reply.status(), headers, reply.body());
    }

    private static Reply.Whole empty(int status, String body) {
        return new Reply.Whole(status, Map.of("Cache-Control", List.of("private, no-store")), body);
    }
}
