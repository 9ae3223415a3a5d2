package org.qelos4j.quarkus.test;

import static java.net.http.HttpRequest.BodyPublishers.noBody;
import static java.net.http.HttpRequest.BodyPublishers.ofInputStream;
import static java.net.http.HttpRequest.BodyPublishers.ofString;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.QuarkusUnitTest;
import io.quarkus.test.common.http.TestHTTPResource;
import jakarta.inject.Inject;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.qelos4j.QelosContext;
import org.qelos4j.testkit.FakeBlueprint;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;
import org.qelos4j.testkit.Gate;

/** An app with one event loop, and each kind of route. */
class ExtensionTest {
    private static final int BODY_LIMIT = 64 * 1024;
    private static final String ORIGIN = "https://app.example.test";

    @RegisterExtension
    static final QuarkusUnitTest APP = new QuarkusUnitTest()
            .withApplicationRoot(jar -> jar.addClasses(
                            Browser.class,
                            StandIn.class,
                            ShopResource.class,
                            ShopRoutes.class,
                            GuardedResources.class,
                            Hooks.class)
                    .addAsResource(new StringAsset("members"), "META-INF/resources/members.txt")
                    .addAsResource(new StringAsset("file"), "META-INF/resources/api/schema.txt"))
            .setLogRecordPredicate(record -> String.valueOf(record.getMessage()).contains("users of its own"))
            .assertLogRecords(warnings -> assertThat(warnings).isEmpty())
            .withConfiguration("""
                    quarkus.qelos.devservices.enabled=false
                    quarkus.vertx.event-loops-pool-size=1
                    quarkus.http.io-threads=1
                    quarkus.http.enable-compression=true
                    quarkus.http.limits.max-body-size=64K
                    quarkus.http.cors.enabled=true
                    quarkus.http.cors.origins=https://app.example.test
                    quarkus.http.header.X-Own.value=1
                    quarkus.http.header.X-Own.path=/api/me
                    quarkus.log.category."io.quarkus.vertx.http.runtime.QuarkusErrorHandler".level=OFF
                    """);

    @TestHTTPResource
    URI app;

    @Inject
    FakeQelos qelos;

    private Browser browser;
    private FakeUser ada;

    @BeforeEach
    void signUp() {
        browser = new Browser(app);
        ada = newUser("editor").activeIn("Acme", "admin");
        qelos.calls().clear();
    }

    @AfterEach
    void clearFaults() {
        qelos.clearFaults();
    }

    @Test
    void skippedRouteAnswersWhileALookupWaits() {
        try (Gate slowQelos = qelos.onAnyCall().hold()) {
            var waiting = browser.getLater("/uni", "Cookie", ada.sessionCookie(), "X-Ticket", "1");
            slowQelos.awaitArrivals(2);

            assertThat(browser.get("/open", ada).body()).isEqualTo("ANONYMOUS");
            assertThat(waiting).isNotDone();

            slowQelos.release();
            assertThat(waiting.join().body()).isEqualTo("1 Acme Acme loop");
        }
    }

    @Test
    void requestsThatShareALookupResumeInTheirOwnContexts() throws InterruptedException {
        IntStream.range(0, 100).forEach(i -> ada.memberOf("w" + i));
        String cookie = ada.sessionCookie();
        ShopRoutes.ARRIVALS.drainPermits();
        try (Gate gate = qelos.onAnyCall().hold()) {
            var replies = IntStream.range(0, 100)
                    .mapToObj(i -> browser.getLater(
                            i % 2 == 0 ? "/uni" : "/blocking",
                            "Cookie",
                            cookie,
                            "X-Ticket",
                            "t" + i,
                            "X-Workspace",
                            "w" + i))
                    .toList();
            assertThat(ShopRoutes.ARRIVALS.tryAcquire(100, 10, TimeUnit.SECONDS))
                    .isTrue();
            gate.release();

            for (int i = 0; i < 100; i++) {
                assertThat(replies.get(i).join().body())
                        .isEqualTo("t%1$d w%1$d w%1$d %2$s".formatted(i, i % 2 == 0 ? "loop" : "worker"));
            }
        }
        assertThat(qelos.calls().count("GET", "/api/me")).isEqualTo(1);
    }

    @Test
    void blockingCallOnTheEventLoopFailsAndAsyncWorks() {
        qelos.addBlueprint("products")
                .required("name", FakeBlueprint.Type.STRING)
                .add(ada, Map.of("name", "Tea"));

        assertThat(browser.get("/count/on-loop", ada).body()).contains("@Blocking", "async()");
        assertThat(qelos.calls().list()).noneMatch(call -> call.path().contains("blueprints"));
        assertThat(browser.get("/count/async", ada).body()).isEqualTo("1 " + ada.id());
        assertThat(browser.get("/count/blocking", ada).body()).isEqualTo("1");
    }

    @Test
    void currentContextFollowsTheRequestAndNoFurther() {
        for (String path : List.of("/vertx/unguarded", "/vertx/worker", "/wrapped")) {
            assertThat(browser.get(path, ada).body()).as(path).isEqualTo(ada.id());
        }
        assertThat(browser.get("/wrapped").body()).isEqualTo("nobody");
        assertThat(browser.get("/vertx/worker").statusCode()).isEqualTo(401);
        assertThat(QelosContext.currentIfAny()).isEmpty();
    }

    @Test
    void routeRulesCoverVertxRoutesAndStaticFiles() {
        for (String path : List.of("/vertx/guarded", "/members.txt", "/%6dembers.txt", "/open/../members.txt")) {
            assertThat(browser.get(path).statusCode()).as(path).isEqualTo(401);
            assertThat(browser.get(path, ada).statusCode()).as(path).isEqualTo(200);
        }
    }

    @Test
    void annotationsOfClassAndMethodBothApply() {
        assertThat(browser.get("/both", ada).statusCode()).isEqualTo(200);
        assertThat(browser.get("/both", newUser("editor").activeIn("Acme", "user"))
                        .statusCode())
                .isEqualTo(403);
        HttpResponse<String> noEditor = browser.get("/both", newUser().activeIn("Acme", "admin"));
        assertThat(noEditor.statusCode()).isEqualTo(403);
        assertThat(noEditor.body()).contains("\"FORBIDDEN\"");
        assertThat(noEditor.headers().firstValue("Content-Type").orElseThrow()).startsWith("application/json");
    }

    @Test
    void annotationsAreInherited() {
        for (String path : List.of("/both/sub", "/declared/on-interface", "/declared/on-class", "/derived")) {
            assertThat(browser.get(path).statusCode()).as(path).isEqualTo(401);
            assertThat(browser.get(path, ada).body()).as(path).isEqualTo("ok");
        }
        assertThat(browser.get("/declared/nowhere").body()).isEqualTo("ok");

        FakeUser reader = newUser();
        assertThat(browser.get("/laxer", reader).statusCode()).isEqualTo(403);
        assertThat(browser.get("/derived", reader).body()).isEqualTo("ok");
        assertThat(browser.send("POST", "/derived", ofString("x"), "Cookie", reader.sessionCookie())
                        .statusCode())
                .isEqualTo(403);
    }

    @Test
    void refusalsKeepCorsHeaders() {
        for (String path : List.of("/members.txt", "/derived", "/vertx/unguarded")) {
            HttpResponse<String> refusal = browser.get(path, "Origin", ORIGIN);
            assertThat(refusal.statusCode()).as(path).isEqualTo(401);
            assertThat(refusal.body()).as(path).contains("\"UNAUTHORIZED\"");
            assertThat(refusal.headers().allValues("Access-Control-Allow-Origin"))
                    .as(path)
                    .containsExactly(ORIGIN);
        }
    }

    @Test
    void sdkExceptionsAreMappedHoweverTheyArrive() {
        for (String path : List.of("/missing/uni", "/missing/joined")) {
            HttpResponse<String> reply = browser.get(path, ada);
            assertThat(reply.statusCode()).as(path).isEqualTo(404);
            assertThat(reply.body()).as(path).contains("\"code\"", "\"message\"");
        }
        assertThat(browser.get("/broken", ada).statusCode()).isEqualTo(500);
    }

    @Test
    void rotatedCookieSurvivesWhateverTheHandlerDoes() {
        Map.of("/redirect", 303, "/broken", 500, "/vertx/flush", 200, "/vertx/reroute", 200, "/members.txt", 200)
                .forEach((path, status) -> {
                    HttpResponse<String> reply = browser.get(path, "Cookie", ada.agedSessionCookie());
                    assertThat(reply.statusCode()).as(path).isEqualTo(status);
                    assertThat(reply.headers().allValues("Set-Cookie"))
                            .as(path)
                            .filteredOn(cookie -> cookie.startsWith(qelos.sessionCookieName()))
                            .hasSize(1);
                    assertThat(reply.headers().allValues("Cache-Control"))
                            .as(path)
                            .containsExactly("private, no-store");
                });
        assertThat(browser.get("/redirect", "Cookie", ada.agedSessionCookie())
                        .headers()
                        .allValues("Set-Cookie"))
                .hasSize(2)
                .anyMatch(cookie -> cookie.startsWith("own=1"));
    }

    @Test
    void rerouteRunsThePipelineOnce() {
        Hooks.Audit.HEARD.clear();

        assertThat(browser.get("/vertx/reroute", ada).body()).isEqualTo(ada.id());
        assertThat(Hooks.Audit.HEARD)
                .filteredOn(event -> event.startsWith("AUTHENTICATED"))
                .containsExactly("AUTHENTICATED /vertx/reroute");
    }

    @Test
    void refreshHandlerIsUsedAndAFailingResolverFailsTheRequest() {
        HttpResponse<String> refreshed =
                browser.get("/vertx/guarded", "Cookie", ada.expiredTokenPair().cookies());
        assertThat(refreshed.headers().allValues("Set-Cookie"))
                .singleElement()
                .asString()
                .startsWith("refreshed=yes");

        String cookie = ada.sessionCookie();
        for (String lookup : List.of("awaited", "cached")) {
            assertThat(browser.get("/uni", "Cookie", cookie, "X-Workspace", "fail")
                            .statusCode())
                    .as(lookup)
                    .isEqualTo(500);
        }
    }

    @Test
    void ownApiRoutesWinAndTheRestIsProxied() {
        assertThat(browser.get("/api/own/1", ada).body()).isEqualTo("resource AUTHENTICATED");
        assertThat(browser.send("DELETE", "/api/own/1", noBody()).statusCode()).isEqualTo(405);
        assertThat(browser.get("/api/schema.txt").body()).isEqualTo("file");
        for (String path : List.of("/api/things/1", "/api/files/a/b", "/api/v2/ping", "/api/nested")) {
            assertThat(browser.get(path, ada).body()).as(path).isEqualTo("route AUTHENTICATED");
        }

        qelos.calls().clear();
        HttpResponse<String> me = browser.get("/api/me", "Cookie", ada.sessionCookie(), "Accept-Encoding", "gzip");
        assertThat(me.body()).contains(ada.id());
        assertThat(me.headers().firstValue("X-Own")).contains("1");
        browser.get("/api/own");
        browser.get("/api/things/1/parts");
        assertThat(qelos.calls().list())
                .extracting(call -> call.path())
                .containsExactly("/api/me", "/api/own", "/api/things/1/parts");
    }

    @Test
    void proxyUsesABodyThatWasReadEarlyOrSaysThatItIsGone() {
        echo("/api/read-early");

        assertThat(browser.send("POST", "/api/read-early", ofString("tea")).body())
                .isEqualTo("tea");
        assertThat(browser.send("POST", "/api/eaten", ofString("tea")).body()).contains("BODY_ALREADY_READ");
    }

    @Test
    void proxyKeepsToTheBodyLimit() throws IOException {
        echo("/api/echo");
        String largest = "x".repeat(BODY_LIMIT);
        assertThat(browser.send("POST", "/api/echo", ofString(largest)).body()).isEqualTo(largest);

        qelos.calls().clear();
        assertThat(statusOf("Content-Length: " + (BODY_LIMIT + 1) + "\r\n\r\n")).contains(" 413 ");
        assertThat(qelos.calls().count()).isZero();
        assertThat(statusOf("Transfer-Encoding: chunked\r\n\r\n%x\r\n%sx\r\n".formatted(BODY_LIMIT + 1, largest)))
                .contains(" 413 ");
    }

    @Test
    void proxyAsksForABodyThatWaitsToBeAskedFor() {
        echo("/api/continue");
        HttpRequest request = HttpRequest.newBuilder(
                        browser.request("POST", "/api/continue", ofString("tea")), (name, value) -> true)
                .expectContinue(true)
                .build();

        assertThat(browser.client()
                        .sendAsync(request, HttpResponse.BodyHandlers.ofString())
                        .join()
                        .body())
                .isEqualTo("tea");
    }

    @Test
    void proxyWorksOverHttp2() {
        echo("/api/echo2");
        Browser http2 = new Browser(app, HttpClient.newHttpClient());
        assertThat(http2.get("/open").version()).isEqualTo(HttpClient.Version.HTTP_2);

        HttpResponse<String> echoed = http2.send(
                "POST",
                "/api/echo2",
                ofInputStream(() -> new ByteArrayInputStream("tea".getBytes(UTF_8))),
                "Content-Type",
                "text/plain",
                "Cookie",
                ada.agedSessionCookie());
        assertThat(echoed.body()).isEqualTo("tea");
        assertThat(echoed.headers().allValues("Set-Cookie")).hasSize(1);

        qelos.on("GET", "/api/me").breakInBody();
        assertThatThrownBy(() -> http2.get("/api/me", ada)).hasCauseInstanceOf(IOException.class);
    }

    private FakeUser newUser(String... roles) {
        return qelos.addUser(UUID.randomUUID() + "@example.test", roles);
    }

    private void echo(String path) {
        qelos.route(
                "POST", path, exchange -> exchange.respond(200, exchange.body().readAllBytes()));
    }

    /** Over a bare socket, since the JDK's client reads no reply until it has sent the whole body. */
    private String statusOf(String restOfRequest) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), app.getPort())) {
            socket.setSoTimeout(5_000);
            socket.getOutputStream()
                    .write(("POST /api/echo HTTP/1.1\r\nHost: localhost\r\n" + restOfRequest).getBytes(UTF_8));
            return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
        }
    }
}
