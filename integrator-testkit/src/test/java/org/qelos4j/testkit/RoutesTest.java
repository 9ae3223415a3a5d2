package org.qelos4j.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

class RoutesTest extends StandInTest {
    private final FakeUser ada = qelos.addUser("ada");

    @Test
    void aRouteSitsBehindTheGateway() throws IOException {
        qelos.route(
                "GET",
                "/api/plans/*",
                exchange -> exchange.header("Set-Cookie", "a=1")
                        .header("Set-Cookie", "b=2")
                        .respondJson(
                                201,
                                "\"" + exchange.request().path() + " "
                                        + exchange.userId().orElse("nobody") + "\""));

        RawHttp.Response reply = get(cookie(ada.agedSessionCookie()), "/api/plans/1");
        assertThat(reply.status()).isEqualTo(201);
        assertThat(reply.body()).contains("/api/plans/1 " + ada.id());
        assertThat(reply.header("Set-Cookie"))
                .extracting(value -> value.split("=", 2)[0])
                .containsExactly("qlt_0", "a", "b");
        assertThat(get(NOBODY, "/api/plans/1").body()).contains("nobody");
        assertThat(get(Map.of("X-Forwarded-Host", "app.example.test"), "/api/plans/1")
                        .status())
                .isEqualTo(400);
    }

    @Test
    void bodiesStreamBothWaysAtOnce() throws Exception {
        qelos.route("POST", "/api/echo", exchange -> exchange.body().transferTo(exchange.stream(200, 32L << 20)));
        byte[] chunk = new byte[1 << 14];
        new Random(1).nextBytes(chunk);
        try (Socket socket = RawHttp.connect(qelos.port())) {
            socket.setTcpNoDelay(true);
            OutputStream out = socket.getOutputStream();
            InputStream in = socket.getInputStream();
            out.write(("POST /api/echo HTTP/1.1\r\nHost: localhost\r\nContent-Length: " + (32 << 20) + "\r\n\r\n")
                    .getBytes(UTF_8));
            for (int lastFour = 0; lastFour != 0x0d0a0d0a; ) {
                lastFour = lastFour << 8 | in.read();
            }
            CompletableFuture<Void> upload = CompletableFuture.runAsync(() -> {
                try {
                    for (int i = 0; i < 2048; i++) {
                        out.write(chunk);
                    }
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            for (int i = 0; i < 2048; i++) {
                assertThat(Arrays.equals(in.readNBytes(chunk.length), chunk)).isTrue();
            }
            upload.join();
        }
    }

    @Test
    void compressedBytesPassUntouched() throws Exception {
        qelos.route("GET", "/api/zip", exchange -> {
            try (OutputStream out = new GZIPOutputStream(exchange.header("Content-Encoding", "gzip").stream(200))) {
                out.write("small".getBytes(UTF_8));
            }
        });
        try (InputStream body = new GZIPInputStream(open(NOBODY, "/api/zip").body())) {
            assertThat(body).hasContent("small");
        }
    }

    @Test
    void someRepliesHaveNoBody() throws IOException {
        qelos.route(
                "GET",
                "/api/status/*",
                exchange -> exchange.respondJson(
                        Integer.parseInt(exchange.request().path().substring(12)), "1234"));
        for (int status : new int[] {204, 304}) {
            assertThat(get(NOBODY, "/api/status/" + status))
                    .matches(reply -> reply.status() == status && reply.body().isEmpty());
        }
        RawHttp.Response head = send(NOBODY, "HEAD", "/api/status/200", "");
        assertThat(head.header("Content-Length")).containsExactly("4");
        assertThat(head.body()).isEmpty();
    }

    @Test
    void aStreamSeesItsClientLeave() throws Exception {
        CountDownLatch left = new CountDownLatch(1);
        qelos.route("GET", "/api/ai/ticks", exchange -> {
            OutputStream events = exchange.stream(200);
            try {
                while (true) {
                    events.write("data: tick\n\n".getBytes(UTF_8));
                    events.flush();
                }
            } catch (IOException e) {
                left.countDown();
            }
        });
        try (InputStream events = open(NOBODY, "/api/ai/ticks").body()) {
            assertThat(new String(events.readNBytes(10), UTF_8)).isEqualTo("data: tick");
        }
        assertThat(left.await(30, TimeUnit.SECONDS)).isTrue();
    }

    @Test
    void aFailingHandlerGives500OrBreaksItsReply() throws IOException {
        qelos.route("GET", "/api/silent", exchange -> {});
        qelos.route("GET", "/api/late", exchange -> {
            try (OutputStream out = exchange.stream(200)) {
                out.write(1);
                throw new IOException("broken by the test");
            }
        });
        RawHttp.Response silent = get(NOBODY, "/api/silent");
        assertThat(silent.status()).isEqualTo(500);
        assertThat(silent.body()).contains("without answering");
        assertThatThrownBy(() -> getLater(NOBODY, "/api/late").join()).hasCauseInstanceOf(IOException.class);
    }

    @Test
    void aiStreamsEventsToUsers() throws IOException {
        HttpResponse<String> reply = getLater(as(ada), "/api/ai/chat").join();
        assertThat(reply.headers().firstValue("Content-Type")).contains("text/event-stream");
        assertThat(reply.body()).startsWith("data: {\"type\":\"chunk\"").endsWith("data: {\"type\":\"done\"}\n\n");
        assertThat(get(NOBODY, "/api/ai/chat").status()).isEqualTo(401);
    }

    @Test
    void aLambdaTakesAndGivesJson() throws IOException {
        qelos.lambda(
                "echo",
                call -> List.of(
                        call.method(),
                        call.parameter("q").orElseThrow(),
                        call.body().get("n"),
                        call.json().length(),
                        call.userId().orElseThrow()));
        assertThat(ok(send(as(ada), "PATCH", "/api/webhooks/echo?q=a%20b", "{'n':2}")))
                .isEqualTo(json("['PATCH','a b',2,7,'" + ada.id() + "']"));
        assertThat(get(as(ada), "/api/webhooks/" + "0".repeat(24)).status()).isEqualTo(404);
        assertThat(get(as(ada), "/api/webhooks/other").status()).isEqualTo(500);
    }

    @Test
    void aLambdaGetsAListAsAnObject() throws IOException {
        qelos.lambda("echo", LambdaCall::body);
        assertThat(ok(send(as(ada), "POST", "/api/webhooks/echo", "['a','b']"))).isEqualTo(json("{'0':'a','1':'b'}"));
    }
}
