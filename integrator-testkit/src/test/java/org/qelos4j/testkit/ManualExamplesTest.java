package org.qelos4j.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The examples of the manual's page on testing. */
@ExtendWith(FakeQelosExtension.class)
class ManualExamplesTest {
    private static final HttpClient CLIENT = StandInTest.CLIENT;

    @Test
    void knowsAda(FakeQelos qelos) throws Exception {
        FakeUser ada = qelos.addUser("ada@example.test", "editor").activeIn("Acme", "admin");

        HttpRequest request = HttpRequest.newBuilder(URI.create(qelos.url() + "/api/me"))
                .header("Cookie", ada.sessionCookie())
                .build();

        assertThat(CLIENT.send(request, HttpResponse.BodyHandlers.ofString()).body())
                .contains(ada.id());
        assertThat(qelos.calls().count("GET", "/api/me")).isEqualTo(1);
    }

    @Test
    void entities(FakeQelos qelos) {
        FakeUser ada = qelos.addUser("ada@example.test").activeIn("Acme");
        FakeBlueprint products = qelos.addBlueprint("products")
                .required("name", FakeBlueprint.Type.STRING)
                .optional("price", FakeBlueprint.Type.NUMBER)
                .oneOf("status", "active", "draft");
        String tea = products.add(ada, Map.of("name", "Tea", "price", 9.5));
        products.addMany(ada, 1_000, i -> Map.of("name", "Product " + i));

        assertThat(products.find(tea).orElseThrow().metadata()).containsEntry("price", 9.5);
    }

    @Test
    void faults(FakeQelos qelos) {
        qelos.on("GET", "/api/me").times(1).respond(429, Map.of("Retry-After", "1"), "");
        qelos.on("*", "/api/blueprints/**").delay(Duration.ofMillis(50));

        assertThat(get(qelos, "/api/me").join().statusCode()).isEqualTo(429);
    }

    @Test
    void gate(FakeQelos qelos) {
        Gate gate = qelos.onAnyCall().hold();
        var me = get(qelos, "/api/me");
        var workspaces = get(qelos, "/api/workspaces");
        gate.awaitArrivals(2);
        gate.release();

        assertThat(List.of(me, workspaces)).allMatch(reply -> reply.join().statusCode() == 401);
    }

    @Test
    void routes(FakeQelos qelos) {
        qelos.route("GET", "/api/plans", exchange -> exchange.respondJson(200, "[]"));
        qelos.route("POST", "/api/echo", exchange -> exchange.body().transferTo(exchange.stream(200)));
        qelos.lambda("greet", call -> Map.of("hello", call.parameter("name").orElse("you")));

        assertThat(get(qelos, "/api/plans").join().body()).isEqualTo("[]");
        assertThat(get(qelos, "/api/webhooks/greet").join().statusCode()).isEqualTo(401);
        HttpRequest signedIn = HttpRequest.newBuilder(URI.create(qelos.url() + "/api/webhooks/greet"))
                .header("Cookie", qelos.addUser("ada@example.test").sessionCookie())
                .build();
        assertThat(CLIENT.sendAsync(signedIn, HttpResponse.BodyHandlers.ofString())
                        .join()
                        .body())
                .isEqualTo("{\"hello\":\"you\"}");
    }

    private static CompletableFuture<HttpResponse<String>> get(FakeQelos qelos, String path) {
        return CLIENT.sendAsync(
                HttpRequest.newBuilder(URI.create(qelos.url() + path)).build(), HttpResponse.BodyHandlers.ofString());
    }
}
