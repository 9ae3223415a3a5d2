package org.qelos4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qelos4j.TestRequest.get;
import static org.qelos4j.TestRequest.post;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.qelos4j.testkit.Gate;

class CacheTest extends PipelineFixture {
    @Test
    void anAnswerLastsForTheTtl() {
        String cookie = ada.sessionCookie();
        as(cookie);
        qelos.advance(Duration.ofMillis(4999));
        assertThat(as(cookie).userId()).isEqualTo(ada.id());
        assertThat(qelos.calls().count()).isEqualTo(2);
        qelos.advance(Duration.ofMillis(1));
        as(cookie);
        assertThat(qelos.calls().count()).isEqualTo(4);
    }

    @Test
    void anAnswerNeverOutlivesItsToken() {
        configure("cache.ttl=1h");
        String token = ada.tokenPairExpiringIn(Duration.ofSeconds(10)).accessToken();
        assertThat(send(get("/").bearer(token)).userId()).isEqualTo(ada.id());
        qelos.advance(Duration.ofSeconds(11));
        assertThat(send(get("/").bearer(token)).userId()).isNull();
    }

    @Test
    void zeroTurnsItOff() {
        String cookie = ada.sessionCookie();
        for (String off : new String[] {"cache.ttl=0", "cache.max-size=0"}) {
            configure(off);
            qelos.calls().clear();
            as(cookie);
            as(cookie);
            assertThat(lookups()).as(off).isEqualTo(2);
        }
    }

    @Test
    void junkIsRememberedApartAndEvictsNobody() {
        configure("cache.max-size=5");
        String cookie = ada.sessionCookie();
        as(cookie);
        as("qlt_0=junk");
        as("qlt_0=junk");
        assertThat(lookups()).isEqualTo(2);
        for (int i = 0; i < 50; i++) {
            as("qlt_0=junk" + i);
        }
        assertThat(as(cookie).userId()).isEqualTo(ada.id());
        assertThat(lookups()).isEqualTo(52);
    }

    @Test
    void aProxiedWriteEvictsTheUserUnderEveryCredential() {
        String token = ada.accessToken();
        send(get("/").bearer(token));
        send(post("/api/workspaces").cookie(ada.sessionCookie()).json("{\"name\":\"New\"}"));
        assertThat(send(get("/").bearer(token)).context().workspaces()).hasSize(2);
    }

    @Test
    void aWriteEvictsALookupThatWasAlreadyInFlight() {
        String token = ada.accessToken();
        Gate stale = qelos.on("GET", "/api/workspaces").times(1).holdReply();
        CompletableFuture<Result> early = begin(get("/").bearer(token));
        stale.awaitArrivals(1);
        send(post("/api/workspaces").bearer(token).json("{\"name\":\"New\"}"));
        stale.release();

        assertThat(early.join().context().workspaces()).hasSize(1);
        assertThat(send(get("/").bearer(token)).context().workspaces()).hasSize(2);
    }

    @Test
    void aStrangersOptionsCallEvictsNobody() {
        String cookie = ada.sessionCookie();
        as(cookie);
        qelos.on("OPTIONS", "/api/me").respond(204);
        assertThat(send(new TestRequest("OPTIONS", "/api/me")).status()).isEqualTo(204);
        as(cookie);
        assertThat(lookups()).isEqualTo(1);
    }

    @Test
    void aLogoutThroughTheSdkEvicts() {
        String cookie = ada.sessionCookie();
        as(cookie);
        as(ada.sessionCookie()).context().sdk().authentication().signOut();
        as(cookie);
        assertThat(lookups()).isEqualTo(3);
    }
}
