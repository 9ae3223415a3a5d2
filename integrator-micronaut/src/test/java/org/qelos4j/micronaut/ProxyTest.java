package org.qelos4j.micronaut;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What is particular to Micronaut. The samples' contract suite covers the rest. */
@Timeout(30)
class ProxyTest {
    private final TestApp app = TestApp.shared();

    ProxyTest() {
        app.qelos.route(
                "POST", "/api/echo", call -> call.respond(200, call.body().readAllBytes()));
    }

    @Test
    void theAppsOwnRoutesAndFilesWin() {
        assertThat(app.get("/api/own").body()).contains("ANONYMOUS");
        assertThat(app.post("/api/own", "{}").statusCode()).isEqualTo(405);
        assertThat(app.get("/api/guide.txt").body()).startsWith("the app's own file");
        assertThat(app.qelos.calls().count()).isZero();
    }

    @Test
    void theAppsCorsSettingsCoverTheProxyAndSignIn() {
        assertThat(app.preflight("/api/echo", "PUT", TestApp.TRUSTED_ORIGIN)
                        .headers()
                        .allValues("Access-Control-Allow-Methods"))
                .containsExactly("PUT");
        assertThat(app.preflight("/auth/login", "POST", TestApp.TRUSTED_ORIGIN).statusCode())
                .isEqualTo(200);
        assertThat(app.preflight("/api/echo", "PUT", "http://localhost:4000")
                        .headers()
                        .map())
                .doesNotContainKey("access-control-allow-origin");
        assertThat(app.preflight("/api/own", "PUT", TestApp.TRUSTED_ORIGIN).statusCode())
                .isEqualTo(403);
        assertThat(app.preflight("/no", "GET", TestApp.TRUSTED_ORIGIN).statusCode())
                .isEqualTo(403);
        assertThat(app.qelos.calls().count()).isZero();

        assertThat(app.post("/api/echo", "{}", "Origin", TestApp.TRUSTED_ORIGIN)
                        .headers()
                        .allValues("Access-Control-Allow-Origin"))
                .containsExactly(TestApp.TRUSTED_ORIGIN);
        assertThat(app.post("/no", "{}").statusCode()).isEqualTo(404);
    }

    @Test
    void anEarlierFilterMayMutateTheRequestButNotConsumeItsBody() {
        assertThat(app.post("/api/echo", "[1]", "X-Mutate", "1").body()).isEqualTo("[1]");
        assertThat(app.get("/user", "Cookie", app.user().sessionCookie(), "X-Mutate", "1")
                        .statusCode())
                .isEqualTo(200);
        assertThat(app.post("/api/echo", "[1]", "X-Consume", "1").body()).contains("BODY_ALREADY_READ");
    }

    @Test
    void aBodyOverMicronautsLimitGets413() {
        byte[] body = new byte[2 << 20];

        assertThat(TestApp.send(app.request("/api/echo").POST(BodyPublishers.ofByteArray(body)))
                        .statusCode())
                .isEqualTo(413);
        assertThat(TestApp.send(app.request("/api/echo")
                                .POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body))))
                        .statusCode())
                .isEqualTo(413);
    }

    @Test
    void anUploadThatQelosDropsStillGetsItsAnswer() {
        app.qelos.on("POST", "/api/echo").drop();

        assertThat(TestApp.send(app.request("/api/echo").POST(BodyPublishers.ofByteArray(new byte[1_000_000])))
                        .statusCode())
                .isEqualTo(502);
    }

    @Test
    void theClientsAddressCannotBeForged() {
        app.post("/api/echo", "{}", "X-Forwarded-For", "192.0.2.1");

        assertThat(app.qelos.calls().last().header("X-Forwarded-For")).contains("127.0.0.1");
    }

    @Test
    void headersArriveBeforeTheFirstEvent() throws Exception {
        CompletableFuture<Void> headersSeen = new CompletableFuture<>();
        app.qelos.route("GET", "/api/quiet", call -> {
            OutputStream events = call.header("Content-Type", "text/event-stream").stream(200);
            events.flush();
            headersSeen.orTimeout(20, TimeUnit.SECONDS).join();
            events.write("data: 1\n\n".getBytes(UTF_8));
        });

        HttpResponse<InputStream> response =
                TestApp.CLIENT.send(app.request("/api/quiet").build(), BodyHandlers.ofInputStream());
        headersSeen.complete(null);

        assertThat(response.body()).hasContent("data: 1\n\n");
    }

    @Test
    void aReplyThatAFilterReplacesEndsTheCall() throws Exception {
        CompletableFuture<Void> ended = new CompletableFuture<>();
        app.qelos.route("GET", "/api/endless", call -> {
            try (OutputStream body = call.header("Content-Type", "text/event-stream").stream(200)) {
                while (!ended.isDone()) {
                    body.write(new byte[8192]);
                }
            } catch (IOException closed) {
                ended.complete(null);
            }
        });

        assertThat(app.get("/api/endless", "X-Replace", "1").statusCode()).isEqualTo(202);
        ended.get(10, TimeUnit.SECONDS);
    }
}
