package org.qelos4j.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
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

    @AfterEach
    void close() {
        qelos.close();
    }

    @Test
    void answersAsTheRealQelosDid() throws IOException {
        String folder = System.getProperty("qelos.recordings", "");
        assumeFalse(folder.isBlank(), "qelos.recordings is not set");
        JsonNode exchanges = JSON.readTree(Path.of(folder, "exchanges.json").toFile());
        assertThat(exchanges.size()).isEqualTo(119);
        // The day of the recording, so that the expiry it gives an API token is never in the past.
        qelos.advance(Duration.between(qelos.clock().instant(), Instant.parse("2026-12-18T20:39:00Z")));
        qelos.addUser("admin@example.test", "admin").named("Administrator", "The Ruler");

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
                compare(name, exchange.path("response"), send(exchange.path("request")));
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
        Map<String, String> headers = new HashMap<>();
        request.path("headers")
                .properties()
                .forEach(header -> headers.put(
                        header.getKey(), names.translate(header.getValue().asText())));
        // The JDK's server takes only what java.net.URI does.
        String target = names.translate(request.path("path").asText()).replace("^", "%5E");
        String body = request.has("body") ? names.translate(request.get("body").toString()) : "";
        return RawHttp.send(qelos.port(), request.path("method").asText(), target, headers, body);
    }

    private void signIn(String session) throws IOException {
        FakeUser user = qelos.user(UNRECORDED_SIGN_INS.get(session));
        String body = JSON.writeValueAsString(Map.of("username", user.username(), "password", user.password()));
        String cookie = RawHttp.send(qelos.port(), "POST", "/api/signin", Map.of(), body)
                .header("set-cookie")
                .get(0);
        names.bind(session, session, cookie.substring(cookie.indexOf('=') + 1, cookie.indexOf(';')));
    }

    private void compare(String name, JsonNode recorded, RawHttp.Response actual) throws IOException {
        assertThat(actual.status())
                .as("status, with " + actual.body())
                .isEqualTo(recorded.path("status").asInt());
        for (String header : List.of("content-type", "x-api-version", "deprecation")) {
            assertThat(actual.header(header)).as(header).isEqualTo(header(recorded, header));
        }
        List<String> cookies = header(recorded, "set-cookie");
        assertThat(actual.header("set-cookie")).hasSameSizeAs(cookies);
        for (int i = 0; i < cookies.size(); i++) {
            compareCookie(cookies.get(i), actual.header("set-cookie").get(i));
        }
        JsonNode body = recorded.path("body");
        if (body.isTextual()) {
            assertThat(actual.body().isEmpty())
                    .as("body is empty")
                    .isEqualTo(body.asText().isEmpty());
            assertThat(actual.body().contains("<html>"))
                    .as("body is HTML")
                    .isEqualTo(body.asText().contains("<html>"));
        } else {
            names.compare("body", body, JSON.readTree(actual.body()), SHAPE_ONLY.contains(name));
        }
    }

    private void compareCookie(String recorded, String actual) {
        String[] wanted = recorded.split("[=;]", 3);
        String[] got = actual.split("[=;]", 3);
        assertThat(got[0]).isEqualTo(wanted[0]);
        names.compareText("cookie", wanted[1], got[1]);
        String date = "\\w{3}, \\d\\d \\w{3} \\d{4} \\d\\d:\\d\\d:\\d\\d GMT";
        assertThat(got[2].replaceAll(date, "<date>")).isEqualTo(wanted[2].replaceAll(date, "<date>"));
    }

    private static List<String> header(JsonNode response, String name) {
        return response.path("headers")
                .valueStream()
                .filter(header -> header.get(0).asText().equals(name))
                .map(header -> header.get(1).asText())
                .toList();
    }
}
