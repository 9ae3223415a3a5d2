package org.qelos4j.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Replays what the real payments, assets and plugins services were asked, and expects the calls that they made. */
class RecordedServicesTest {
    private static final String SENT = "Qelos to app: ";

    private final FakeQelos qelos = FakeQelos.start();
    private final Correspondence names = new Correspondence();
    private final Recording recording = new Recording(qelos, names);
    private final FakeUser ada = qelos.addUser("ada@example.test").named("Ada", "Müller");
    private final TestApp app;

    RecordedServicesTest() throws IOException {
        app = new TestApp();
    }

    @AfterEach
    void close() {
        qelos.close();
        app.close();
    }

    @Test
    void answersAndCallsAsTheRealQelosDid() throws IOException {
        List<JsonNode> all = Recording.JSON
                .readTree(Recording.read("services.json").replace("https://127.0.0.1:3431", app.url()))
                .valueStream()
                .toList();
        List<JsonNode> exchanges = Stream.concat(
                        from(all, "create plan", "upload refused: unknown content type"),
                        from(all, "create plugin with a fixed token", SENT + "proxied call"))
                .toList();
        assertThat(exchanges).hasSize(41);
        bindWhatWasNotRecorded(all);

        List<String> mismatches = new ArrayList<>();
        for (JsonNode exchange : exchanges) {
            String name = exchange.path("name").asText();
            try {
                doWhatWasNotRecorded(name, exchange);
                if (name.startsWith(SENT)) {
                    compareSent(exchange.path("request"));
                } else {
                    recording.compare(exchange.path("response"), recording.send(exchange.path("request")), false);
                }
            } catch (AssertionError e) {
                mismatches.add(name + ": " + e.getMessage().replaceAll("\\s+", " "));
            }
        }
        assertThat(mismatches).isEmpty();
        assertThat(app.received).isEmpty();
    }

    private static Stream<JsonNode> from(List<JsonNode> all, String first, String last) {
        List<String> titles =
                all.stream().map(exchange -> exchange.path("name").asText()).toList();
        return all.subList(titles.indexOf(first), titles.indexOf(last) + 1).stream();
    }

    private static String requested(List<JsonNode> all, String name, String pointer) {
        return from(all, name, name)
                .findFirst()
                .orElseThrow()
                .at("/request/body" + pointer)
                .asText();
    }

    private void bindWhatWasNotRecorded(List<JsonNode> all) {
        bindSession("<admin-session>", qelos.addUser("admin@example.test", "admin"));
        bindSession("<bob-session>", qelos.addUser("bob@example.test"));
        bindSession("<ada-session>", ada);
        bindSession("<ada-workspace-session>", ada.activeIn("Café Nord", "admin", "user"));
        Map.of(
                        requested(all, "subscribe as admin (active without payment)", "/billableEntityId"),
                        ada.id(),
                        requested(all, "checkout for a workspace", "/billableEntityId"),
                        qelos.workspace("Café Nord").id(),
                        requested(all, "configure payments", "/metadata/paymentSourceId"),
                        "5".repeat(24),
                        "<webhook-secret>",
                        "provider-secret",
                        "<s3-secret>",
                        "storage-secret",
                        "<plugin-token>",
                        "hook-token")
                .forEach((recorded, actual) -> names.bind(recorded, recorded, actual));
    }

    private void bindSession(String name, FakeUser user) {
        names.bind(name, name, user.sessionCookie().substring("qlt_0=".length()));
    }

    private void doWhatWasNotRecorded(String name, JsonNode exchange) throws IOException {
        switch (name) {
            case "my subscription, the workspace's" ->
                qelos.payments()
                        .completeCheckout(names.translate(
                                exchange.at("/response/body/_id").asText()));
            case SENT + "a user signed up" -> send("POST", "/api/signup", Map.of(), """
                        {"username": "eve@example.test", "email": "eve@example.test", "password": "eve-password",
                         "firstName": "Eve", "lastName": "Park"}""");
            case SENT + "an entity was updated" -> {
                String note = qelos.addBlueprintJson("""
                        {"identifier": "notes", "dispatchers": {"update": true}, "properties": {"text": {"type": "string"}},
                         "permissions": [{"operation": "update", "scope": "workspace", "roleBased": ["user"]}]}""").add(ada, Map.of("text", "Tea"));
                send(
                        "PUT",
                        "/api/blueprints/notes/entities/" + note,
                        Map.of("Cookie", ada.sessionCookie()),
                        "{\"metadata\": {\"text\": \"Coffee\"}}");
            }
            default -> {}
        }
    }

    private void send(String method, String path, Map<String, String> headers, String body) throws IOException {
        assertThat(RawHttp.send(qelos.port(), method, path, headers, body).status())
                .isEqualTo(200);
    }

    private void compareSent(JsonNode recorded) throws IOException {
        qelos.events().awaitDeliveries();
        TestApp.Received call = app.received.poll();
        assertThat(call).isNotNull();
        assertThat(call.method() + " " + call.target())
                .isEqualTo(recorded.path("method").asText() + " "
                        + recorded.path("path").asText());
        assertThat(call.headers().containsKey("Cookie")).isFalse();
        for (String header : List.of("authorization", "content-type", "x-from", "x-tenant", "tenant")) {
            assertThat(Objects.toString(call.headers().getFirst(header), ""))
                    .as(header)
                    .isEqualTo(names.translate(
                            recorded.path("headers").path(header).asText()));
        }
        assertThat(call.headers().containsKey("tenanthost"))
                .isEqualTo(recorded.path("headers").has("tenanthost"));
        if (recorded.has("body")) {
            ObjectNode event = (ObjectNode) Recording.JSON.readTree(call.body());
            if (!event.path("source").asText().equals("shop")) {
                // Qelos's own events are described in our words.
                assertThat(event.replace("description", recorded.at("/body/description"))
                                .asText())
                        .isNotBlank();
            }
            names.compare("event", recorded.path("body"), event, false);
        } else {
            // Ada's session came from activating her workspace, after which Qelos leaves out the username.
            JsonNode user = ((ObjectNode) Recording.JSON.readTree(call.headers().getFirst("user"))).without("username");
            names.compare(
                    "user", Recording.JSON.readTree(recorded.at("/headers/user").asText()), user, false);
        }
    }
}
