package org.qelos4j.sdk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qelos4j.testkit.Call;
import org.qelos4j.testkit.FakeExchange;

class RawRequestTest extends Shop {
    record Plan(String name, LocalDate since) {}

    @Test
    void sendsAndReadsJson() {
        qelos.route("POST", "/api/echo", exchange -> exchange.body().transferTo(exchange.stream(201)));
        List<Plan> plans = List.of(new Plan("Pro", LocalDate.of(2026, 1, 5)));
        RawRequest echo = sdk.request("post", "/api/echo?a=x|y")
                .query("b", "1&c=2 +é")
                .query("tag", List.of("x", "y"))
                .header("X-Extra", "yes")
                .json(plans);

        assertThat(echo.asList(Plan.class)).isEqualTo(plans);
        assertThat(echo.as(Plan[].class)).containsExactlyElementsOf(plans);
        Call call = qelos.calls().last();
        assertThat(call.parameters("a")).containsExactly("x|y");
        assertThat(call.parameters("b")).containsExactly("1&c=2 +é");
        assertThat(call.parameters("tag")).containsExactly("x", "y");
        assertThat(call.header("X-Extra")).contains("yes");
        assertThat(call.header("Content-Type")).contains("application/json");
        assertThat(call.header("Cookie")).isPresent();
    }

    @Test
    void sendsAndReadsBytesButHidesCookies() {
        qelos.route(
                "PUT",
                "/api/file",
                exchange -> exchange.header("ETag", "7")
                        .header("Set-Cookie", "other=secret")
                        .respond(201, exchange.body().readAllBytes()));
        byte[] bytes = {0, -1, 13, 10};
        RawResponse reply =
                sdk.request("PUT", "/api/file").body("image/png", bytes).send();
        assertThat(reply.status()).isEqualTo(201);
        assertThat(reply.bytes()).isEqualTo(bytes);
        assertThat(reply.header("etag")).contains("7");
        assertThat(reply.header("set-cookie")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "http://localhost/api",
                "//localhost/api",
                "@localhost",
                "api/me",
                "",
                "/\\x",
                "/api/../x",
                "/api/%2E%2e/x"
            })
    void takesOnlyAPathOnTheOrigin(String path) {
        assertThatThrownBy(() -> sdk.request("GET", path)).isInstanceOf(QelosArgumentException.class);
    }

    @Test
    void refusesHeadersThatAreNotTheCallers() {
        RawRequest request = sdk.request("GET", "/api/me");
        for (String name : List.of("authorization", "Cookie", "X-API-Key", "Host", "tenant", "a b")) {
            assertThatThrownBy(() -> request.header(name, "x")).isInstanceOf(QelosArgumentException.class);
        }
        assertThatThrownBy(() -> request.header("X-Note", "a\r\nb")).isInstanceOf(QelosArgumentException.class);
    }

    @Test
    void anHtmlPageOrARedirectIsAnError() {
        assertThatThrownBy(() -> sdk.request("GET", "/plans").send()).hasMessageContaining("HTML page");
        qelos.on("GET", "/api/moved").respond(302, Map.of("Location", "/api/me"), "");
        assertThatThrownBy(() -> sdk.request("GET", "/api/moved").send()).hasMessageContaining("302");
        assertThat(qelos.calls().count("GET", "/api/me")).isZero();
    }

    private static OutputStream events(FakeExchange exchange) throws IOException {
        return exchange.header("Content-Type", "text/event-stream").stream(200);
    }

    @Test
    void parsesEventsThatComeAByteAtATime() {
        String text = (char) 0xFEFF + "data: é\r\ndata:  two\r\n\r\n: comment\n\nevent: tick\rid: 7\rdata\r\r"
                + "data: {\"name\":\"Pro\"}\n\ndata: unfinished\n";
        qelos.route("GET", "/api/events", exchange -> {
            OutputStream body = events(exchange);
            for (byte next : text.getBytes(UTF_8)) {
                body.write(next);
                body.flush();
            }
        });
        List<ServerSentEvent> events =
                sdk.request("GET", "/api/events").events().toList();
        assertThat(events)
                .extracting(ServerSentEvent::name, event -> event.id().orElse(""), ServerSentEvent::data)
                .containsExactly(
                        tuple("message", "", "é\n two"),
                        tuple("tick", "7", ""),
                        tuple("message", "7", "{\"name\":\"Pro\"}"));
        assertThat(events.get(2).as(Plan.class).name()).isEqualTo("Pro");
    }

    @Test
    void eventsComeAtOnceAndClosingEndsTheCall() throws Exception {
        CompletableFuture<Void> left = new CompletableFuture<>();
        qelos.route("GET", "/api/events", exchange -> {
            OutputStream body = events(exchange);
            try {
                while (true) {
                    body.write("data: more\n\n".getBytes(UTF_8));
                    body.flush();
                }
            } catch (IOException gone) {
                left.complete(null);
            }
        });
        try (Stream<ServerSentEvent> events = sdk.request("GET", "/api/events").events()) {
            assertThat(events.limit(3).toList()).hasSize(3);
        }
        assertThat(left).succeedsWithin(Duration.ofSeconds(5));
    }

    @Test
    void closingWakesAReaderOnAnotherThread() throws Exception {
        CompletableFuture<Void> done = new CompletableFuture<>();
        qelos.route("GET", "/api/events", exchange -> {
            events(exchange).flush();
            done.join();
        });
        Stream<ServerSentEvent> events = sdk.request("GET", "/api/events").events();
        Iterator<ServerSentEvent> reader = events.iterator();
        CompletableFuture<Boolean> more = CompletableFuture.supplyAsync(reader::hasNext);
        events.close();
        try {
            assertThat(more.get(5, TimeUnit.SECONDS)).isFalse();
        } finally {
            done.complete(null);
        }
    }

    @Test
    void aStreamThatBreaksOrIsRefusedThrows() {
        RawRequest chat = sdk.request("POST", "/api/ai/chat").json(Map.of());
        assertThat(chat.events().toList()).hasSize(4);
        qelos.on("POST", "/api/ai/chat").times(1).breakInBody();
        assertThatThrownBy(() -> chat.events().toList()).isInstanceOf(QelosUnavailableException.class);
        assertThatThrownBy(() ->
                        open(builder -> builder).request("POST", "/api/ai/chat").events())
                .isInstanceOf(QelosAccessException.class);
        assertThatThrownBy(() -> sdk.request("GET", "/api/me").events()).hasMessageContaining("not an event stream");
    }
}
