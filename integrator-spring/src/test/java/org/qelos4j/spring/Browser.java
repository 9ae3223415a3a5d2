package org.qelos4j.spring;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.qelos4j.testkit.FakeUser;

/** Calls an app on a loopback port. Headers are given as {@code Name: value}. */
record Browser(int port) {
    static final String FORM = "Content-Type: application/x-www-form-urlencoded";
    static final String JSON = "Content-Type: application/json";

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    record Answer(int status, Map<String, List<String>> headers, String body) {
        List<String> header(String name) {
            return headers.getOrDefault(name, List.of());
        }

        /** The {@code name=value} of each cookie. */
        List<String> cookies() {
            return header("Set-Cookie").stream()
                    .map(line -> line.split(";", 2)[0])
                    .toList();
        }

        String text() {
            return status + " " + body;
        }
    }

    static String as(FakeUser user) {
        return "Cookie: " + user.sessionCookie();
    }

    Answer get(String path, String... headers) {
        return send("GET", path, "", headers);
    }

    Answer send(String method, String path, String body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .timeout(Duration.ofSeconds(20))
                .method(method, body.isEmpty() ? BodyPublishers.noBody() : BodyPublishers.ofString(body));
        for (String header : headers) {
            request.headers(header.split(": ", 2));
        }
        HttpResponse<String> response = CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
        return new Answer(response.statusCode(), response.headers().map(), response.body());
    }
}
