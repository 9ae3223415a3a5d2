package org.qelos4j.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Replays what a real Qelos was asked, in order, and expects the answers that it gave. */
class RecordedExchangesTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Set<String> SHAPE_ONLY = Set.of("app configuration", "social callback");
    private static final Map<String, String> UNRECORDED_SIGN_INS = Map.of(
            "<admin-session>",
            "admin@example.test",
            "<bob-session-0>",
            "bob@example.test",
            "<ada-session-4>",
            "ada@example.test",
            "<ada-session-6>",
            "ada@example.test");

    private final FakeQelos qelos = FakeQelos.start();
    private final Correspondence names = new Correspondence();
    private final Recording recording = new Recording(qelos, names);

    @AfterEach
    void close() {
        qelos.close();
    }

    @Test
    void answersAsTheRealQelosDid() throws IOException {
        JsonNode exchanges = JSON.readTree(Recording.read("exchanges.json"));
        assertThat(exchanges.size()).isEqualTo(119);
        // The day of the recording, so that the expiry it gives an API token is never in the past.
        qelos.advance(Duration.between(qelos.clock().instant(), Instant.parse("2026-12-18T20:39:00Z")));
        qelos.addUser("admin@example.test", "admin").named("Administrator", "The Ruler");
        // The payments service was down.
        qelos.on("*", "/api/plans/**").respond(504, Map.of(), "The service is down");

        List<String> mismatches = new ArrayList<>();
        for (int i = 0; i < exchanges.size(); i++) {
            if (i == exchanges.size() - 3) {
                signIn("<ada-session-4>");
                signIn("<ada-session-6>");
                qelos.advance(Duration.ofMinutes(31));
            }
            JsonNode exchange = exchanges.get(i);
            String name = exchange.path("name").asText();
            try {
                recording.compare(exchange.path("response"), send(exchange.path("request")), SHAPE_ONLY.contains(name));
            } catch (AssertionError e) {
                mismatches.add(i + " " + name + ": " + e.getMessage().replaceAll("\\s+", " "));
            }
        }
        assertThat(mismatches).isEmpty();
    }

    private RawHttp.Response send(JsonNode request) throws IOException {
        for (String session : UNRECORDED_SIGN_INS.keySet()) {
            if (request.toString().contains(session) && !names.knows(session)) {
                signIn(session);
            }
        }
        return recording.send(request);
    }

    private void signIn(String session) throws IOException {
        FakeUser user = qelos.user(UNRECORDED_SIGN_INS.get(session));
        String body = JSON.writeValueAsString(Map.of("username", user.username(), "password", user.password()));
        String cookie = RawHttp.send(qelos.port(), "POST", "/api/signin", Map.of(), body)
                .header("set-cookie")
                .get(0);
        names.bind(session, session, cookie.substring(cookie.indexOf('=') + 1, cookie.indexOf(';')));
    }
}
