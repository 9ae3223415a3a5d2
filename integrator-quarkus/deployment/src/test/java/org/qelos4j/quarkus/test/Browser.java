package org.qelos4j.quarkus.test;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.qelos4j.testkit.FakeUser;

/** Sends requests to the app under test, over HTTP/1.1 unless told otherwise. */
record Browser(URI app, HttpClient client) {
    private static final HttpClient HTTP_1 =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    Browser(URI app) {
        this(app, HTTP_1);
    }

    HttpResponse<String> get(String path, String... headers) {
        return getLater(path, headers).join();
    }

    HttpResponse<String> get(String path, FakeUser user) {
        return get(path, "Cookie", user.sessionCookie());
    }

    CompletableFuture<HttpResponse<String>> getLater(String path, String... headers) {
        return client.sendAsync(request("GET", path, BodyPublishers.noBody(), headers), BodyHandlers.ofString());
    }

    HttpResponse<String> send(String method, String path, BodyPublisher body, String... headers) {
        return client.sendAsync(request(method, path, body, headers), BodyHandlers.ofString())
                .join();
    }

    /** Gives the session cookie, for a {@code Cookie} header. */
    String signInAsDemoUser(String path) {
        String login = "{\"username\":\"ada@example.test\",\"password\":\"ada-demo-pass\"}";
        return send("POST", path, BodyPublishers.ofString(login), "Content-Type", "application/json")
                .headers()
                .allValues("Set-Cookie")
                .stream()
                .map(cookie -> cookie.substring(0, cookie.indexOf(';')))
                .filter(cookie -> cookie.matches("qlt_.*=.+"))
                .findFirst()
                .orElseThrow();
    }

    HttpRequest request(String method, String path, BodyPublisher body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        URI.create(app.toString().replaceFirst("/$", "") + path))
                // In dev mode, a request may wait for the whole app to restart.
                .timeout(Duration.ofSeconds(60))
                .method(method, body);
        return (headers.length == 0 ? request : request.headers(headers)).build();
    }
}
