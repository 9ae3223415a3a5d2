package org.qelos4j.tenant;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Calls Qelos with fixed headers and without the SDK, so that a test sees what is really stored. A body is a map, a
 * list, a tree, or JSON text, which may have single quotes.
 */
public final class Client {
    private static final JsonMapper JSON =
            JsonMapper.builder().enable(JsonReadFeature.ALLOW_SINGLE_QUOTES).build();
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final String url;
    private final Map<String, String> headers;

    /** A body that is not JSON is a text node. */
    public record Response(int status, HttpHeaders headers, JsonNode body) {}

    Client(String url, Map<String, String> headers) {
        this.url = url;
        this.headers = headers;
    }

    /** Parses JSON, which may have single quotes. */
    public static JsonNode json(String text) {
        try {
            return JSON.readTree(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Client with(String header, String value) {
        Map<String, String> all = new HashMap<>(headers);
        all.put(header, value);
        return new Client(url, all);
    }

    public JsonNode get(String target) {
        return accepted("GET", target, null).body();
    }

    public JsonNode post(String target, Object body) {
        return accepted("POST", target, body).body();
    }

    public JsonNode put(String target, Object body) {
        return accepted("PUT", target, body).body();
    }

    public JsonNode delete(String target) {
        return accepted("DELETE", target, null).body();
    }

    Response accepted(String method, String target, @Nullable Object body) {
        Response response = send(method, target, body);
        if (response.status() / 100 != 2) {
            throw new AssertionError(method + " " + target + " gave " + response.status() + ": " + response.body());
        }
        return response;
    }

    /** Gives the response whatever its status, where the other methods fail the test unless it is 2xx. */
    public Response send(String method, String target, @Nullable Object body) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(url + target)).timeout(Duration.ofSeconds(30));
        headers.forEach(request::header);
        if (body == null) {
            request.method(method, HttpRequest.BodyPublishers.noBody());
        } else {
            JsonNode tree = body instanceof String text ? json(text) : JSON.valueToTree(body);
            request.header("Content-Type", "application/json")
                    .method(method, HttpRequest.BodyPublishers.ofString(tree.toString()));
        }
        try {
            HttpResponse<String> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
            boolean isJson =
                    response.headers().firstValue("Content-Type").orElse("").contains("json");
            return new Response(
                    response.statusCode(),
                    response.headers(),
                    isJson ? json(response.body()) : TextNode.valueOf(response.body()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
