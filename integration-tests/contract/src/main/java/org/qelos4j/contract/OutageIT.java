package org.qelos4j.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qelos4j.contract.Json.code;

import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.qelos4j.testkit.FakeUser;

/** Qelos fails in each way that it can, under load, and comes back. */
@Order(Phase.FAULTS)
final class OutageIT extends Contract {
    private static final int CLIENTS = 8;
    private static final int REQUESTS_EACH = 10;
    private static final Duration RECOVERY = Duration.ofSeconds(5);
    /** The time-out, with room for a busy machine, but less than two in a row. */
    private static final Duration ANSWER = Deployment.SHORT_TIMEOUT.multipliedBy(2);

    enum Failure {
        REFUSES_CONNECTIONS,
        RESETS,
        BREAKS_IN_BODY,
        STALLS,
        STALLS_IN_BODY,
        RATE_LIMITS,
        SENDS_HTML,
        SENDS_BROKEN_JSON,
        SENDS_JSON_THAT_IS_NO_USER,
        SENDS_ENDLESS_BODY,
        REDIRECTS,
        FAILS
    }

    OutageIT() {
        super(Deployment.get().impatient());
    }

    @ParameterizedTest
    @EnumSource
    void nobodyGetsInOrIsSignedOutAndServiceReturns(Failure failure) throws InterruptedException {
        List<String> sessions =
                Stream.generate(() -> newUser().sessionCookie()).limit(CLIENTS).toList();
        inject(failure);

        Clients.together(CLIENTS + 1, client -> {
            long start = System.nanoTime();
            for (int i = 0;
                    i < REQUESTS_EACH && Await.since(start).compareTo(Deployment.SHORT_TIMEOUT.dividedBy(2)) < 0;
                    i++) {
                if (client == CLIENTS) {
                    assertOpenRoutesAnswer();
                } else {
                    assertUnavailable(sessions.get(client), (client + i) % 2 == 0);
                }
            }
        });
        assertNoConnectionIsLeft();

        qelos.clearFaults();
        qelos.acceptConnections();
        Await.until(
                "service is back",
                RECOVERY,
                () -> withCookie(sessions.get(0)).get("/private").statusCode() == 200);
        sessions.forEach(session -> withCookie(session).get("/private").then().statusCode(200));
    }

    @Test
    void refreshThatFailsSignsNobodyOut() throws Exception {
        String cookies = user.expiredTokenPair().cookies();
        qelos.on("POST", "/api/token/refresh").respond(504);

        assertUnavailable(cookies, true);

        qelos.clearFaults();
        Await.until(
                "the pair works",
                RECOVERY,
                () -> withCookie(cookies).get("/private").statusCode() == 200);
    }

    @Test
    void oneUsersFailingCallsDoNotOpenTheBreakerForOthers() {
        for (int i = 0; i < 12; i++) {
            String cookie = user.sessionCookie();
            qelos.onAnyCall().withCredential(cookie).respond(504);
            withCookie(cookie).get("/private").then().statusCode(503);
        }

        withCookie(newUser().sessionCookie()).get("/private").then().statusCode(200);
    }

    @Test
    void failingSdkCallsDoNotOpenTheBreaker() {
        qelos.on("DELETE", ENTITIES + "/*").respond(504);
        for (int i = 0; i < 6; i++) {
            withCookie(newUser().sessionCookie()).delete("/products/1").then().statusCode(503);
        }

        withCookie(user.sessionCookie()).get("/private").then().statusCode(200);
    }

    @Test
    void breakerSparesAQelosThatIsDown() {
        qelos.onAnyCall().respond(504);
        for (int i = 0; i < 30; i++) {
            withCookie(newUser().sessionCookie()).get("/private").then().statusCode(503);
        }

        assertThat(calls("/api/me")).hasSizeLessThan(15);
        qelos.clearFaults();
        Await.until(
                "service is back",
                RECOVERY,
                () -> withCookie(user.sessionCookie()).get("/private").statusCode() == 200);
    }

    @Test
    void stalledProxyAndSdkCallsEndWithinTheirTimeOut() throws InterruptedException {
        qelos.on("GET", "/api/blocks").stall();
        qelos.on("GET", ENTITIES).stallInBody();
        qelos.blueprint("products").add(user, Map.of("name", "Tea"));
        String cookie = user.sessionCookie();

        Clients.together(2, client -> {
            if (client == 0) {
                withCookie(cookie).get("/api/blocks").then().statusCode(504).body(code("QELOS_PROXY_TIMEOUT"));
            } else {
                withCookie(cookie).get("/products").then().statusCode(503).body(code("QELOS_UNAVAILABLE"));
            }
        });

        assertNoConnectionIsLeft();
    }

    /** On another copy, since an app logs an outage only now and then. */
    @Test
    void wrongUrlIsLoggedOnceWithItsLikelyCause() {
        App quiet = Deployment.get().app(Mount.ROOT);
        int logged = quiet.log().length();
        inject(Failure.SENDS_HTML);

        for (FakeUser each : List.of(user, newUser())) {
            given(quiet)
                    .header("Cookie", each.sessionCookie())
                    .get("/private")
                    .then()
                    .statusCode(503);
        }

        Await.until("the cause is logged", () -> quiet.log().substring(logged).contains("HTML"));
        assertThat(quiet.log().substring(logged)).containsOnlyOnce("qelos.app-url");
    }

    private void inject(Failure failure) {
        switch (failure) {
            case REFUSES_CONNECTIONS -> qelos.refuseConnections();
            case RESETS -> qelos.onAnyCall().drop();
            case BREAKS_IN_BODY -> qelos.onAnyCall().breakInBody();
            case STALLS -> qelos.onAnyCall().stall();
            case STALLS_IN_BODY -> qelos.onAnyCall().stallInBody();
            case RATE_LIMITS -> qelos.onAnyCall().respond(429, Map.of("Retry-After", "1"), "");
            case SENDS_HTML ->
                qelos.onAnyCall().respond(200, Map.of("Content-Type", "text/html"), "<html>Admin</html>");
            case SENDS_BROKEN_JSON -> qelos.onAnyCall().respond(200, "{\"_id\":\"" + user.id() + "\",");
            case SENDS_JSON_THAT_IS_NO_USER -> qelos.onAnyCall().respond(200, "{\"roles\":[\"admin\"]}");
            case SENDS_ENDLESS_BODY -> qelos.onAnyCall().endlessBody();
            case REDIRECTS -> qelos.onAnyCall().respond(302, Map.of("Location", "/login"), "");
            case FAILS -> qelos.onAnyCall().respond(500);
        }
    }

    private void assertUnavailable(String cookies, boolean guarded) throws Exception {
        long start = System.nanoTime();
        HttpResponse<String> reply = Clients.get(app, guarded ? "/private" : "/whoami", "Cookie", cookies);

        assertThat(Await.since(start)).isLessThan(ANSWER);
        assertThat(Clients.cookiesOf(reply)).isEmpty();
        assertThat(reply.statusCode()).isEqualTo(guarded ? 503 : 200);
        assertThat(reply.body()).contains("UNAVAILABLE").doesNotContain("_id");
        assertThat(reply.headers().firstValue("Retry-After").isPresent()).isEqualTo(guarded);
    }

    private void assertOpenRoutesAnswer() throws Exception {
        assertThat(Clients.get(app, "/health", "Cookie", user.sessionCookie()).statusCode())
                .isEqualTo(200);
        assertThat(Clients.get(app, "/whoami").body()).contains("ANONYMOUS");
        assertThat(Clients.get(app, "/private").statusCode()).isEqualTo(401);
    }

    /** While the fault lasts, so it is the app that has hung up. */
    private void assertNoConnectionIsLeft() {
        Connections connections = new Connections(app);
        if (connections.areVisible()) {
            Await.until("the app has closed its calls", () -> connections.to(qelos.port()) == 0);
        }
    }
}
