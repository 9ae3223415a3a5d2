package org.qelos4j.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.restassured.response.Response;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.net.http.HttpTimeoutException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Requests and replies cross the proxy unchanged, and as they come. */
@OnBothMounts
final class PassThroughIT extends Contract {
    private final String path = "/api/" + unique("route");

    PassThroughIT(Mount mount) {
        super(mount);
    }

    @BeforeEach
    void addEcho() {
        qelos.route(
                "*",
                path + "/echo/**",
                exchange -> exchange.respond(200, exchange.body().readAllBytes()));
    }

    @Test
    void everyMethodPassesWithItsBody() throws Exception {
        for (String method : List.of("POST", "PUT", "PATCH", "DELETE")) {
            HttpResponse<byte[]> reply = send(echo().method(method, BodyPublishers.ofString("by " + method)));

            assertThat(reply.body()).asString(UTF_8).isEqualTo("by " + method);
            assertThat(qelos.calls().last().method()).isEqualTo(method);
        }
        assertThat(send(echo().method("OPTIONS", BodyPublishers.noBody())).statusCode())
                .isEqualTo(200);
        assertThat(calls()).hasSize(5);
    }

    @Test
    void formsMultipartAndBrokenJsonPassByteForByte() throws Exception {
        Map<String, String> bodies = Map.of(
                "application/x-www-form-urlencoded",
                "b=2&a=%2B+1&a=caf%C3%A9&_method=DELETE&empty",
                "multipart/form-data; boundary=Xy",
                "--Xy\r\nContent-Disposition: form-data; name=\"f\"; filename=\"é.bin\"\r\n\r\n\0ÿ\r\n--Xy--\r\n",
                JSON,
                "{ \"a\" : ");
        for (Map.Entry<String, String> body : bodies.entrySet()) {
            HttpResponse<byte[]> reply =
                    send(echo().header("Content-Type", body.getKey()).POST(BodyPublishers.ofString(body.getValue())));

            assertThat(reply.body()).asString(UTF_8).isEqualTo(body.getValue());
            assertThat(qelos.calls().last().method()).isEqualTo("POST");
            assertThat(qelos.calls().last().header("Content-Type")).contains(body.getKey());
        }
    }

    @Test
    void chunkedUploadPasses() throws Exception {
        byte[] body = "no length is known".repeat(5000).getBytes(UTF_8);

        assertThat(send(echo().POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body))))
                        .body())
                .isEqualTo(body);
    }

    @Test
    void compressedBytesPassUntouchedBothWays() throws Exception {
        byte[] packed = gzip("squeeze ".repeat(1000));
        qelos.route(
                "POST",
                path,
                exchange -> exchange.header("Content-Encoding", "gzip")
                        .header("Content-Type", "text/plain")
                        .respond(200, exchange.body().readAllBytes()));

        HttpResponse<byte[]> reply = send(Clients.to(app, path)
                .headers("Content-Encoding", "gzip", "Accept-Encoding", "gzip")
                .POST(BodyPublishers.ofByteArray(packed)));

        assertThat(reply.body()).isEqualTo(packed);
        assertThat(reply.headers().allValues("Content-Encoding")).containsExactly("gzip");
        assertThat(onlyCall().header("Content-Encoding")).contains("gzip");
        assertThat(onlyCall().header("Accept-Encoding")).contains("gzip");
    }

    @Test
    void partsAndFixedRepliesAreNotCompressed() throws Exception {
        String text = "squeeze ".repeat(1000);
        Map<Integer, Map<String, String>> replies = Map.of(
                206, Map.of("Content-Type", "text/plain", "Content-Range", "bytes 0-7999/9000"),
                200, Map.of("Content-Type", "text/plain", "Cache-Control", "no-transform"));
        for (var sent : replies.entrySet()) {
            qelos.on("GET", path).times(1).respond(sent.getKey(), sent.getValue(), text);

            HttpResponse<byte[]> reply = send(Clients.to(app, path).header("Accept-Encoding", "gzip, deflate"));

            assertThat(reply.statusCode()).isEqualTo(sent.getKey());
            assertThat(reply.body()).asString(UTF_8).isEqualTo(text);
            assertThat(reply.headers().firstValue("Content-Encoding").orElse("identity"))
                    .isEqualTo("identity");
            assertThat(reply.headers().firstValue("Content-Range").orElse(null))
                    .isEqualTo(sent.getValue().get("Content-Range"));
        }
    }

    @Test
    void headKeepsItsLengthAndHasNoBody() {
        qelos.route("HEAD", path, exchange -> exchange.respond(200, new byte[1234]));

        try (RawCall call = raw("HEAD", path)) {
            assertThat(call.status()).isEqualTo(200);
            assertThat(call.headers("Content-Length")).containsExactly("1234");
            assertThat(call.readAll()).endsWith("\r\n\r\n");
        }
        assertThat(onlyCall().method()).isEqualTo("HEAD");
    }

    @Test
    void repliesWithoutABodyPass() {
        for (int status : new int[] {204, 304}) {
            qelos.on("GET", path).times(1).respond(status, Map.of("ETag", "\"v1\""), "");

            try (RawCall call = raw("GET", path, "If-None-Match: \"v1\"")) {
                assertThat(call.status()).isEqualTo(status);
                assertThat(call.headers("ETag")).containsExactly("\"v1\"");
                assertThat(call.readAll().split("\r\n\r\n", 2)[1]).isEmpty();
            }
        }
        assertThat(calls())
                .hasSize(2)
                .allSatisfy(call -> assertThat(call.header("If-None-Match")).contains("\"v1\""));
    }

    @Test
    void errorPassesWithItsOwnBodyAndHeaders() {
        for (int status : new int[] {404, 500}) {
            qelos.on("GET", path)
                    .times(1)
                    .respond(status, Map.of("Content-Type", "text/plain", "Cache-Control", "max-age=7"), "from Qelos");

            Response response = given().accept("text/html").get(path);

            response.then().statusCode(status).contentType("text/plain");
            assertThat(response.asString()).isEqualTo("from Qelos");
            assertThat(response.headers().getValues("Cache-Control")).containsExactly("max-age=7");
            assertThat(response.headers().getValues("Date")).hasSizeLessThan(2);
        }
    }

    @Test
    void eachCookieKeepsAHeaderOfItsOwn() {
        qelos.route(
                "GET",
                path,
                exchange -> exchange.header("Set-Cookie", "a=1; Expires=Fri, 01 Jan 2100 00:00:00 GMT")
                        .header("Set-Cookie", "b=2; Path=/api")
                        .header("Cache-Control", "public, max-age=600")
                        .respond(204));

        Response response = withCookie(user.agedSessionCookie()).get(path);

        assertThat(SetCookie.allOf(response))
                .extracting(SetCookie::name)
                .containsExactlyInAnyOrder("a", "b", qelos.sessionCookieName());
        assertThat(SetCookie.of(response, "a").attributes()).containsEntry("Expires", "Fri, 01 Jan 2100 00:00:00 GMT");
        assertThat(response.headers().getValues("Cache-Control")).containsExactly("private, no-store");
    }

    @Test
    void expectContinueIsAnswered() {
        try (RawCall call = raw("POST", path + "/echo/x", "Expect: 100-continue", "Content-Length: 7")) {
            assertThat(call.status()).isEqualTo(100);
            call.send("at last");

            assertThat(call.readAll()).containsOnlyOnce("HTTP/1.1 100").contains("HTTP/1.1 200", "at last");
        }
        assertThat(onlyCall().header("Expect")).isEmpty();
    }

    @Test
    void rawPathAndQueryAreKept() {
        String query = "price[$gte]=5&status[$in][]=a|b&q=1%2B1+2&q=caf%C3%A9&flag";
        try (RawCall call = raw("GET", path + "/echo/a%20b+c@d?" + query)) {
            assertThat(call.status()).isEqualTo(200);
        }

        assertThat(onlyCall().path()).isEqualTo(path + "/echo/a%20b+c@d");
        // The JDK's client cannot send a bare bar.
        assertThat(onlyCall().query()).isEqualTo(query.replace("|", "%7C"));
    }

    @Test
    void eachEventArrivesBeforeTheNextIsSent() {
        CountDownLatch firstSeen = new CountDownLatch(1);
        qelos.route("GET", path, exchange -> {
            OutputStream events = exchange.header("Content-Type", "text/event-stream").stream(200);
            emit(events, "data: first\n\n");
            if (firstSeen.await(1, TimeUnit.MINUTES)) {
                emit(events, "data: last\n\n");
            }
        });

        try (RawCall call = raw("GET", path, "Accept: text/event-stream")) {
            assertThat(call.readUntil("data: first\n\n")).doesNotContain("data: last");
            firstSeen.countDown();
            assertThat(call.readAll()).contains("data: last\n\n");
        } finally {
            firstSeen.countDown();
        }
    }

    @Test
    void clientThatLeavesClosesTheUpstreamCall() {
        CountDownLatch closed = new CountDownLatch(1);
        qelos.route("GET", path, exchange -> {
            OutputStream events = exchange.header("Content-Type", "text/event-stream").stream(200);
            try {
                for (int i = 0; i < 2000; i++) {
                    emit(events, "data: tick\n\n");
                    Thread.sleep(10);
                }
            } catch (IOException left) {
                closed.countDown();
            }
        });

        try (RawCall call = raw("GET", path)) {
            call.readUntil("data: tick");
        }

        Await.until("the upstream call is closed", () -> closed.getCount() == 0);
    }

    @Test
    void replyThatBreaksMidwayDoesNotLookComplete() {
        qelos.route("GET", path, exchange -> emit(exchange.stream(200), "x".repeat(200_000)));
        qelos.on("GET", path).breakInBody();

        assertThatIOException()
                .isThrownBy(() -> send(Clients.to(app, path)))
                .isNotInstanceOf(HttpTimeoutException.class);
    }

    private HttpRequest.Builder echo() {
        return Clients.to(app, path + "/echo/x");
    }

    private static HttpResponse<byte[]> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return Clients.HTTP.send(request.build(), BodyHandlers.ofByteArray());
    }

    private static void emit(OutputStream stream, String text) throws IOException {
        stream.write(text.getBytes(UTF_8));
        stream.flush();
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream packer = new GZIPOutputStream(packed)) {
            packer.write(text.getBytes(UTF_8));
        }
        return packed.toByteArray();
    }
}
