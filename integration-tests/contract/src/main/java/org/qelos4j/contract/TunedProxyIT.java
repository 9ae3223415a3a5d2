package org.qelos4j.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.Gate;

/** A copy of the sample with a narrowed proxy and a limit on streams, which is shut down in the end. */
@Order(Phase.ROOT_ONLY)
@Timeout(120)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
final class TunedProxyIT {
    /** More than Jetty or Tomcat has threads, and than the proxy has places for ordinary calls. */
    private static final int MAX_STREAMS = 220;

    private static final int UPLOAD_BYTES = 100_000;
    private static final String EVENTS = "Accept: text/event-stream";

    private final FakeQelos qelos = FakeQelos.start();
    private final List<RawCall> open = new ArrayList<>();
    private final Semaphore uploadsBegun = new Semaphore(0);
    private volatile CountDownLatch lastEvent = new CountDownLatch(1);
    private final App app = new App(
            "tuned",
            "256m",
            Map.of(
                    "QELOS_APP_URL", qelos.url(),
                    "QELOS_PROXY_PATHS", "/api/open,/api/me",
                    "QELOS_PROXY_EXCLUDED_PATHS", "/api/open/secret",
                    "QELOS_PROXY_MAX_STREAMS", Integer.toString(MAX_STREAMS),
                    "GRACE_SECONDS", "8"));

    @BeforeAll
    void start() {
        qelos.route("GET", "/api/open/small", exchange -> exchange.respondJson(200, "{}"));
        qelos.route(
                "POST",
                "/api/open/small",
                exchange -> exchange.respond(200, exchange.body().readAllBytes()));
        qelos.route("GET", "/api/open/events", exchange -> {
            CountDownLatch last = lastEvent;
            OutputStream events = exchange.header("Content-Type", "text/event-stream").stream(200);
            events.write("data: first\n\n".getBytes(UTF_8));
            events.flush();
            last.await();
            events.write("data: last\n\n".getBytes(UTF_8));
        });
        qelos.route("POST", "/api/open/upload", exchange -> {
            uploadsBegun.release();
            exchange.respondJson(200, "\"got " + exchange.body().readAllBytes().length + "\"");
        });
        app.awaitReady();
    }

    @AfterEach
    void closeCalls() {
        open.forEach(RawCall::close);
        open.clear();
        lastEvent.countDown();
        lastEvent = new CountDownLatch(1);
        qelos.clearFaults();
        qelos.calls().clear();
    }

    @AfterAll
    void stop() {
        app.close();
        qelos.close();
    }

    @Test
    void pathThatIsLeftOutIsTheAppsOwn404() {
        for (String path : List.of(
                "/api/users", "/api/open/secret", "/api/open/SeCrEt/1", "/api/open/%73ecret", "/api/open/secret/")) {
            assertThat(call("GET", path).status()).as(path).isEqualTo(404);
        }
        // Spring Security's firewall refuses a semicolon on any path of the app's.
        assertThat(call("GET", "/api/open/secret;a=1").status())
                .isEqualTo(call("GET", "/nowhere;a=1").status())
                .isIn(400, 404);
        // Jetty refuses these by itself.
        for (String path : List.of("/api/open//secret", "/api/open/secret%2F1", "/api/open/%2e/secret")) {
            assertThat(call("GET", path).status()).as(path).isIn(400, 404);
        }
        assertThat(qelos.calls().list()).isEmpty();
        assertThat(call("GET", "/api/open/small").status()).isEqualTo(200);
    }

    @Test
    void openStreamsHoldNoThreadAndOneTooManyGets503() {
        List<RawCall> streams =
                Stream.generate(this::openStream).limit(MAX_STREAMS).toList();

        assertFullButResponsive();

        lastEvent.countDown();
        assertThat(streams).allSatisfy(stream -> assertThat(stream.readAll()).contains("data: last"));
        RawCall another = openStream();
        assertThat(another.status()).isEqualTo(200);
        // The next test needs every place.
        assertThat(another.readAll()).contains("data: last");
    }

    @Test
    void slowUploadsHoldNoThreadAndStarveNobody() throws InterruptedException {
        List<RawCall> uploads = new ArrayList<>();
        for (int i = 0; i < MAX_STREAMS; i++) {
            uploads.add(beginUpload());
            call("POST", "/api/open/small", "Content-Length: 10").send("slow");
        }

        assertFullButResponsive();

        uploads.forEach(TunedProxyIT::finishUpload);
    }

    @Test
    void callsThatWaitForQelosHoldNoThread() {
        Gate gate = qelos.on("GET", "/api/open/events").hold();
        for (int i = 1; i <= MAX_STREAMS; i++) {
            call("GET", "/api/open/events", EVENTS);
        }
        gate.awaitArrivals(MAX_STREAMS, Await.PATIENCE);

        assertThat(call("GET", "/health").status()).isEqualTo(200);
        assertThat(call("GET", "/api/open/small").status()).isEqualTo(200);

        lastEvent.countDown();
        gate.release();
        assertThat(open.subList(0, MAX_STREAMS))
                .allSatisfy(stream -> assertThat(stream.readAll()).contains("data: last"));
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void sigtermLetsCallsFinishButDoesNotWaitForAnEventStream() throws InterruptedException {
        assumeTrue(ProcessHandle.current().supportsNormalTermination());
        String cookie = "Cookie: " + qelos.addUser("ada@example.test").sessionCookie();
        openStream();
        RawCall upload = beginUpload();
        Gate gate = qelos.on("GET", "/api/me").hold();
        List<RawCall> inFlight = List.of(call("GET", "/api/me", cookie), call("GET", "/private", cookie));
        gate.awaitArrivals(2, Await.PATIENCE);

        ProcessHandle.of(app.pid()).orElseThrow().destroy();
        // No sign of the shutdown is common to all four. By now an app that does not wait would have dropped the calls.
        Await.pause(Duration.ofMillis(1500));
        gate.release();

        finishUpload(upload);
        assertThat(inFlight)
                .allSatisfy(call -> assertThat(call.readAll()).contains("HTTP/1.1 200", "ada@example.test"));
        app.awaitExit();
    }

    private void assertFullButResponsive() {
        assertThat(call("GET", "/health").status()).isEqualTo(200);
        RawCall write = call("POST", "/api/open/small", "Content-Length: 2");
        write.send("{}");
        assertThat(write.status()).isEqualTo(200);
        for (RawCall refused : List.of(
                call("GET", "/api/open/events", EVENTS),
                call("GET", "/api/open/events"),
                call("POST", "/api/open/upload", "Content-Length: " + UPLOAD_BYTES))) {
            assertThat(refused.status()).isEqualTo(503);
            refused.readUntil("QELOS_PROXY_TOO_MANY_STREAMS");
        }
        assertThat(app.threads())
                .filteredOn(thread -> thread.contains("at org.qelos4j."))
                .hasSizeLessThan(10);
    }

    private RawCall openStream() {
        RawCall stream = call("GET", "/api/open/events");
        stream.readUntil("data: first");
        return stream;
    }

    private RawCall beginUpload() throws InterruptedException {
        RawCall upload = call("POST", "/api/open/upload", "Content-Length: " + UPLOAD_BYTES);
        upload.send("x");
        assertThat(uploadsBegun.tryAcquire(Await.PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .isTrue();
        return upload;
    }

    private static void finishUpload(RawCall upload) {
        upload.send("x".repeat(UPLOAD_BYTES - 1));
        assertThat(upload.readAll()).contains("HTTP/1.1 200", "got " + UPLOAD_BYTES);
    }

    private RawCall call(String method, String path, String... headers) {
        RawCall call = new RawCall(app, method, path, headers);
        open.add(call);
        return call;
    }
}
