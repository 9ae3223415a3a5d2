package org.qelos4j.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FaultsTest extends StandInTest {
    private final FakeUser ada = qelos.addUser("ada");

    @Test
    void countedFaultsMakeASequence() throws IOException {
        qelos.on("GET", "/api/me").times(1).respond(429, Map.of("Retry-After", "2"), "slow down");
        Fault broken = qelos.on("*", "/api/*").times(2).respond(200, "{\"_id\":");

        RawHttp.Response first = get(as(ada), "/api/me?x=1");
        assertThat(first.status()).isEqualTo(429);
        assertThat(first.header("Retry-After")).containsExactly("2");
        assertThat(first.body()).isEqualTo("slow down");
        assertThat(get(as(ada), "/api/me").body()).isEqualTo("{\"_id\":");
        assertThat(get(as(ada), "/api/me").header("Content-Type").get(0)).startsWith("application/json");
        assertThat(read(as(ada), "/api/me").path("_id").asText()).isEqualTo(ada.id());
        assertThat(broken.hits()).isEqualTo(2);
    }

    @Test
    void aFaultKeepsToItsPathAndCredentialUntilCleared() throws IOException {
        String unlucky = ada.sessionCookie();
        Fault fault = qelos.on("GET", "/api/me").withCredential(unlucky).respond(503);
        assertThat(get(cookie("a=b; " + unlucky), "/api/me").status()).isEqualTo(503);
        assertThat(get(cookie(unlucky), "/api/workspaces").status()).isEqualTo(200);
        assertThat(get(as(ada), "/api/me").status()).isEqualTo(200);
        fault.clear();
        assertThat(get(cookie(unlucky), "/api/me").status()).isEqualTo(200);
    }

    @Test
    void aDelayPassesAndComesBeforeOtherFaults() throws IOException {
        qelos.onAnyCall().respond(502);
        qelos.onAnyCall().delay(Duration.ofMillis(100));
        long start = System.nanoTime();
        assertThat(get(NOBODY, "/").status()).isEqualTo(502);
        assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThanOrEqualTo(Duration.ofMillis(100));
    }

    @Test
    void aGateHoldsHundredsOfCalls() {
        Gate gate = qelos.on("GET", "/api/me").hold();
        List<CompletableFuture<HttpResponse<String>>> replies = IntStream.range(0, 400)
                .mapToObj(i -> getLater(as(ada), "/api/me"))
                .toList();
        gate.awaitArrivals(400);
        assertThat(qelos.calls().inFlight()).isEqualTo(400);
        assertThat(replies).noneMatch(CompletableFuture::isDone);
        gate.release();
        assertThat(replies).allMatch(reply -> reply.join().statusCode() == 200);
        qelos.calls().awaitIdle();
        assertThat(gate.arrivals()).isEqualTo(400);
    }

    @Test
    void waitingInVainFailsWithTheCount() {
        assertThatThrownBy(() -> qelos.onAnyCall().hold().awaitArrivals(2, Duration.ofMillis(10)))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("only 0 of 2");
    }

    @Test
    void aHeldReplyIsFromBeforeTheHold() {
        ada.memberOf("Acme");
        Gate gate = qelos.onAnyCall().holdReply();
        CompletableFuture<HttpResponse<String>> reply = getLater(as(ada), "/api/workspaces");
        gate.awaitArrivals(1);
        ada.leave("Acme");
        gate.release();
        assertThat(reply.join().body()).contains("Acme");
    }

    @Test
    void aStallEndsWhenCleared() {
        Fault stall = qelos.onAnyCall().stall();
        CompletableFuture<HttpResponse<String>> reply = getLater(as(ada), "/api/me");
        stall.awaitHits(1);
        assertThat(reply).isNotDone();
        qelos.clearFaults();
        assertThat(reply.join().statusCode()).isEqualTo(200);
    }

    @Test
    void aStallEndsWhenClosed() {
        Fault stall = qelos.onAnyCall().stall();
        CompletableFuture<HttpResponse<String>> reply = getLater(as(ada), "/api/me");
        stall.awaitHits(1);
        qelos.close();
        assertThatThrownBy(reply::join).hasCauseInstanceOf(IOException.class);
        qelos.calls().awaitIdle();
    }

    @Test
    void aStalledBodyArrivesInTwoParts() throws Exception {
        Fault stall = qelos.onAnyCall().stallInBody();
        try (InputStream body = open(as(ada), "/api/me").body()) {
            String start = new String(body.readNBytes(10), UTF_8);
            assertThat(qelos.calls().inFlight()).isEqualTo(1);
            stall.clear();
            assertThat(json(start + new String(body.readAllBytes(), UTF_8))
                            .path("_id")
                            .asText())
                    .isEqualTo(ada.id());
        }
    }

    @Test
    void aBrokenBodyNeverLooksComplete() throws IOException {
        qelos.onAnyCall().breakInBody();
        RawHttp.Response cut = get(as(ada), "/api/me");
        assertThat(cut.body().length())
                .isEqualTo(Integer.parseInt(cut.header("Content-Length").get(0)) / 2);
        for (String path : List.of("/api/me", "/api/ai/chat")) {
            assertThatThrownBy(() -> getLater(as(ada), path).join()).hasCauseInstanceOf(IOException.class);
        }
    }

    @Test
    void anEndlessBodyGoesOnUntilTheClientLeaves() throws Exception {
        qelos.onAnyCall().endlessBody();
        try (InputStream body = open(NOBODY, "/api/me").body()) {
            assertThat(body.readNBytes(8 << 20).length).isEqualTo(8 << 20);
        }
        qelos.calls().awaitIdle();
    }

    @Test
    void aDroppedCallIsRecordedButNotServed() throws IOException {
        Map<String, String> aged = cookie(ada.agedSessionCookie());
        Fault drop = qelos.onAnyCall().drop();
        assertThatThrownBy(() -> getLater(aged, "/api/me").join()).hasCauseInstanceOf(IOException.class);
        assertThat(qelos.calls().count()).isEqualTo(drop.hits()).isPositive();
        drop.clear();
        assertThat(get(aged, "/api/me").header("Set-Cookie")).hasSize(1);
    }

    @Test
    void itRefusesConnectionsAndComesBackOnTheSamePort() throws IOException {
        Map<String, String> session = as(ada);
        for (int i = 0; i < 3; i++) {
            qelos.refuseConnections();
            assertThatThrownBy(() -> get(session, "/api/me")).isInstanceOf(ConnectException.class);
            qelos.acceptConnections();
            assertThat(get(session, "/api/me").status()).isEqualTo(200);
        }
    }

    @Test
    void badArgumentsAreNamed() {
        assertThatThrownBy(() -> qelos.on("/api/me", "GET")).hasMessageContaining("method");
        assertThatThrownBy(() -> qelos.on("GET", "api/me")).hasMessageContaining("starts with /");
        assertThatThrownBy(() -> qelos.on("GET", "/**/me")).hasMessageContaining("can only end");
        assertThatThrownBy(() -> qelos.onAnyCall().times(0)).hasMessageContaining("times");
        assertThatThrownBy(() -> qelos.onAnyCall().respond(42)).hasMessageContaining("status");
    }
}
