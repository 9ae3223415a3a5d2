package org.qelos4j.internal.reply;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qelos4j.internal.json.Json;
import org.qelos4j.spi.Reply;

/** Makes core's own replies. Each is about one caller, so none may be cached. */
public final class Replies {
    public static final String NO_STORE = "private, no-store";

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

    public static String codeOf(Reply.Whole error) {
        return String.valueOf(
                Json.object(Json.parse(error.body().getBytes(UTF_8))).get("code"));
    }

    public static Reply.Whole redirect(int status, String location) {
        return with(empty(status, ""), "Location", location);
    }

    /** A page that moves on at once. Unlike a redirect, it begins a new navigation, which comes from our own site. */
    public static Reply.Whole forwardingPage(String location) {
        String url = location.replace("&", "&amp;").replace("\"", "&quot;").replace("<", "&lt;");
        String page = """
                <!doctype html>
                <meta http-equiv="refresh" content="0;url=%s">
                <title>Signed in</title>
                <a href="%s">Continue</a>
                """.formatted(url, url);
        return with(
                with(empty(200, page), "Content-Type", "text/html;charset=utf-8"), "Referrer-Policy", "no-referrer");
    }

    public static Reply.Whole with(Reply.Whole reply, String header, String value) {
        Map<String, List<String>> headers = new LinkedHashMap<>(reply.headers());
        headers.put(header, List.of(value));
        return new Reply.Whole(reply.status(), headers, reply.body());
    }

    private static Reply.Whole empty(int status, String body) {
        return new Reply.Whole(status, Map.of("Cache-Control", List.of(NO_STORE)), body);
    }
}
