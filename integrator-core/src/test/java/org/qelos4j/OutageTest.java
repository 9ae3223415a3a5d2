package org.qelos4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.qelos4j.TestRequest.get;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.qelos4j.model.AuthStatus;
import org.qelos4j.testkit.FaultBuilder;
import org.qelos4j.testkit.Gate;

class OutageTest extends PipelineFixture {
    private static Arguments fault(String loggedCause, Consumer<FaultBuilder> fault) {
        return arguments(loggedCause, fault);
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                fault("gateway error", calls -> calls.respond(504, "down")),
                fault("rate limit", calls -> calls.respond(429)),
                fault("host in qelos.app-url", calls -> calls.respond(400)),
                fault("redirect", calls -> calls.respond(302, Map.of("Location", "/login"), "")),
                fault("HTML page", calls -> calls.respond(200, Map.of("Content-Type", "text/html"), "<html>")),
                fault(
                        "not Qelos's",
                        calls -> calls.respond(200, Map.of("Content-Type", "application/json"), "{\"_id\":")),
                fault("not Qelos's", calls -> calls.respond(200, Map.of("Content-Type", "application/json"), "{}")),
                fault("connection broke", FaultBuilder::drop),
                fault("connection broke", FaultBuilder::breakInBody),
                fault("timeout.identity", FaultBuilder::stall),
                fault("timeout.identity", FaultBuilder::stallInBody),
                fault("larger than", FaultBuilder::endlessBody));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("faults")
    void aFaultIsUnavailableSignsNobodyOutAndIsNotCached(String loggedCause, Consumer<FaultBuilder> fault) {
        configure(
                "routes.protected=/private",
                "timeout.identity=" + (loggedCause.startsWith("timeout") ? "700ms" : "10s"));
        String cookie = ada.sessionCookie();
        fault.accept(qelos.onAnyCall());

        CompletableFuture<Result> open = begin(get("/").cookie(cookie));
        Result guarded = send(get("/private").cookie(cookie));
        assertThat(guarded.status()).isEqualTo(503);
        assertThat(guarded.code()).isEqualTo("QELOS_UNAVAILABLE");
        assertThat(guarded.header("Retry-After")).isNotEmpty();
        assertThat(guarded.cookies()).isEmpty();
        assertThat(open.join().status()).isEqualTo(Result.PROCEED);
        assertThat(open.join().auth()).isEqualTo(AuthStatus.UNAVAILABLE);
        assertThat(warnings()).singleElement().asString().contains(loggedCause);
        assertThat(log).noneMatch(line -> line.contains(cookie.substring(10)));
    }

    @Test
    void theBreakerOpensAndOneProbeClosesIt() {
        List<String> cookies = IntStream.range(0, 6)
                .mapToObj(i -> qelos.addUser("user" + i + "@example.test").sessionCookie())
                .toList();
        qelos.onAnyCall().respond(504);
        cookies.forEach(this::as);
        assertThat(lookups()).isEqualTo(5);

        qelos.clearFaults();
        assertThat(as(cookies.get(0)).auth()).isEqualTo(AuthStatus.UNAVAILABLE);
        qelos.advance(Duration.ofSeconds(1));
        assertThat(cookies).extracting(cookie -> as(cookie).auth()).containsOnly(AuthStatus.AUTHENTICATED);
    }

    @Test
    void oneUsersFailuresStopOnlyThatUser() {
        String cookie = ada.sessionCookie();
        qelos.onAnyCall().withCredential(cookie).respond(504);
        for (int i = 0; i < 20; i++) {
            assertThat(as(cookie).auth()).isEqualTo(AuthStatus.UNAVAILABLE);
        }
        assertThat(lookups()).isEqualTo(5);
        assertThat(as(qelos.addUser("bob@example.test").sessionCookie()).auth()).isEqualTo(AuthStatus.AUTHENTICATED);
    }

    @Test
    void anIdentityReplyMayBe4Mib() {
        configure("timeout.identity=20s");
        String shell = "{\"_id\":\"u1\",\"pad\":\"%s\"}";
        int room = 4 * 1024 * 1024 - (shell.length() - 2);
        qelos.on("GET", "/api/me").times(1).respond(200, shell.formatted("x".repeat(room)));
        qelos.on("GET", "/api/me").times(1).respond(200, shell.formatted("x".repeat(room + 1)));
        assertThat(as(ada.sessionCookie()).userId()).isEqualTo("u1");
        assertThat(send(get("/").bearer(ada.accessToken())).auth()).isEqualTo(AuthStatus.UNAVAILABLE);
    }

    @Test
    void beyond256CallsTheRestQueueAndAreServed() {
        configure("timeout.identity=25s");
        Gate gate = qelos.onAnyCall().hold();
        List<CompletableFuture<Result>> waiting = IntStream.range(0, 140)
                .mapToObj(i -> begin(get("/").bearer(
                                qelos.addUser("user" + i + "@example.test").accessToken())))
                .toList();
        gate.awaitArrivals(256, Duration.ofSeconds(20));
        assertThat(qelos.calls().inFlight()).isEqualTo(256);
        gate.release();
        assertThat(waiting).extracting(result -> result.join().auth()).containsOnly(AuthStatus.AUTHENTICATED);
    }

    @Test
    void aUserWhoIsAlreadySignedInGoesAheadOfAFloodOfJunk() {
        configure("timeout.identity=25s");
        String cookie = ada.sessionCookie();
        as(cookie);
        qelos.advance(Duration.ofSeconds(6));
        Gate firstFew = qelos.onAnyCall().times(2).hold();
        var unusedFirst = begin(get("/").bearer("junk"));
        firstFew.awaitArrivals(2);
        Gate adas = qelos.onAnyCall().withCredential(cookie).hold();
        Gate flood = qelos.onAnyCall().hold();
        for (int i = 0; i < 300; i++) {
            var unused = begin(get("/").bearer("junk" + i));
        }
        flood.awaitArrivals(254, Duration.ofSeconds(20));

        CompletableFuture<Result> signedIn = begin(get("/").cookie(cookie));
        firstFew.release();
        adas.awaitArrivals(2);
        adas.release();
        flood.release();
        assertThat(signedIn.join().userId()).isEqualTo(ada.id());
    }

    @Test
    void closingEndsTheWait() {
        configure("timeout.identity=25s");
        Gate gate = qelos.onAnyCall().hold();
        CompletableFuture<Result> waiting = begin(get("/").cookie(ada.sessionCookie()));
        gate.awaitArrivals(2);
        integrator.close();
        assertThat(waiting)
                .succeedsWithin(Duration.ofSeconds(10))
                .extracting(Result::auth)
                .isEqualTo(AuthStatus.UNAVAILABLE);
    }
}
