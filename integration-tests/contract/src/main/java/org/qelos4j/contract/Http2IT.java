package org.qelos4j.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qelos4j.testkit.FakeQelos;

/** Over HTTP/2, a body needs neither a length nor a type. */
@Order(Phase.ROOT_ONLY)
@Timeout(120)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
final class Http2IT {
    @AutoClose
    final FakeQelos qelos = FakeQelos.start();

    @AutoClose
    final App app = new App(
            "http2",
            "128m",
            Map.of(
                    "QELOS_APP_URL",
                    qelos.url(),
                    "SERVER_HTTP2_ENABLED",
                    "true",
                    "MICRONAUT_SERVER_HTTP_VERSION",
                    "2.0"));

    private final HttpClient client = HttpClient.newHttpClient();

    /** The client upgrades its connection with the first request. */
    @BeforeAll
    void connect() throws IOException, InterruptedException {
        qelos.route(
                "*",
                "/api/count",
                exchange -> exchange.respondJson(
                        200, Integer.toString(exchange.body().readAllBytes().length)));
        client.send(Clients.to(app.awaitReady(), "/health").build(), BodyHandlers.discarding());
    }

    @ParameterizedTest
    @CsvSource({"POST, 5", "POST, 300000", "PUT, 5", "DELETE, 5", "POST, 0", "DELETE, 0"})
    void aBodyOfUnknownLengthArrivesWhole(String method, int size) throws IOException, InterruptedException {
        BodyPublisher body = size == 0
                ? BodyPublishers.noBody()
                : BodyPublishers.fromPublisher(BodyPublishers.ofByteArray(new byte[size]));

        HttpResponse<String> response =
                client.send(Clients.to(app, "/api/count").method(method, body).build(), BodyHandlers.ofString());

        assertThat(response.version()).isEqualTo(HttpClient.Version.HTTP_2);
        assertThat(response.body()).isEqualTo(Integer.toString(size));
    }
}
