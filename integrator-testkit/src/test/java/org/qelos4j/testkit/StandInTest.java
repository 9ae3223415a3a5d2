package org.qelos4j.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;

/** Gives each test a stand-in, and short ways to call it. */
@Timeout(120)
abstract class StandInTest {
    static final ObjectMapper JSON = new ObjectMapper();
    static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    static final Map<String, String> NOBODY = Map.of();

    final FakeQelos qelos = FakeQelos.start();

    @AfterEach
    void closeStandIn() {
        qelos.close();
    }

    static Map<String, String> as(FakeUser user) {
        return cookie(user.sessionCookie());
    }

    static Map<String, String> cookie(String cookie) {
        return Map.of("Cookie", cookie);
    }

    static Map<String, String> bearer(String token) {
        return Map.of("Authorization", "Bearer " + token);
    }

    /** Single quotes in the body stand for double ones. */
    RawHttp.Response send(Map<String, String> headers, String method, String target, String body) throws IOException {
        return RawHttp.send(qelos.port(), method, target, headers, body.replace('\'', '"'));
    }

    RawHttp.Response get(Map<String, String> headers, String target) throws IOException {
        return send(headers, "GET", target, "");
    }

    JsonNode read(Map<String, String> headers, String target) throws IOException {
        return ok(get(headers, target));
    }

    static JsonNode ok(RawHttp.Response response) throws IOException {
        assertThat(response.status()).as(response.body()).isEqualTo(200);
        return JSON.readTree(response.body());
    }

    static JsonNode json(String singleQuoted) throws IOException {
        return JSON.readTree(singleQuoted.replace('\'', '"'));
    }

    static List<String> each(JsonNode list, String field) {
        return list.valueStream().map(item -> item.path(field).asText()).toList();
    }

    static String issuedCookie(RawHttp.Response response) {
        assertThat(response.header("Set-Cookie")).hasSize(1);
        return response.header("Set-Cookie").get(0).split(";", 2)[0];
    }

    HttpRequest.Builder request(Map<String, String> headers, String target) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(qelos.url() + target));
        headers.forEach(request::header);
        return request;
    }

    CompletableFuture<HttpResponse<String>> getLater(Map<String, String> headers, String target) {
        return CLIENT.sendAsync(request(headers, target).build(), HttpResponse.BodyHandlers.ofString());
    }

    HttpResponse<InputStream> open(Map<String, String> headers, String target) throws Exception {
        return CLIENT.send(request(headers, target).build(), HttpResponse.BodyHandlers.ofInputStream());
    }
}
