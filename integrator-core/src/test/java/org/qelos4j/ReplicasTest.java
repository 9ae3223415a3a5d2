package org.qelos4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qelos4j.TestRequest.get;
import static org.qelos4j.TestRequest.post;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.qelos4j.internal.store.MemoryStore;
import org.qelos4j.model.TokenPair;
import org.qelos4j.spi.SharedStore;
import org.qelos4j.testkit.FakeTokens;
import org.qelos4j.testkit.Gate;

class ReplicasTest extends PipelineFixture {
    private SharedStore shared;
    private Replica one;
    private Replica two;

    private final class Replica {
        final UnreliableStore link = new UnreliableStore(shared);
        final QelosIntegrator app = use(builder("auth-path=/auth", "cache.ttl=1h", "rate-limit.routes=/search=10/1m")
                .store(link));

        CompletableFuture<Result> begin(TestRequest request) {
            return app.pipeline().handle(request, loop).thenApply(Result::new);
        }

        Result send(TestRequest request) {
            return begin(request).join();
        }

        String userOf(String cookies) {
            return send(get("/").cookie(cookies)).userId();
        }
    }

    @BeforeEach
    void startTwo() {
        shared = new MemoryStore(qelos.clock());
        one = new Replica();
        two = new Replica();
    }

    @Test
    void oneRefreshServesBothAndTheStoreSeesNoToken() {
        FakeTokens pair = ada.expiredTokenPair();
        List<CompletableFuture<Result>> results;
        try (Gate refresh = qelos.on("POST", "/api/token/refresh").hold()) {
            results = Stream.of(one, two, one, two)
                    .map(replica -> replica.begin(get("/").cookie(pair.cookies())))
                    .toList();
            refresh.awaitArrivals(1);
        }
        assertThat(results).allMatch(result -> ada.id().equals(result.join().userId()));
        assertThat(results.stream().map(result -> result.join().cookieHeader()).distinct())
                .hasSize(1);
        assertThat(refreshes()).isEqualTo(1);

        TokenPair next = results.get(0).join().context().tokens().orElseThrow();
        new Replica().send(post("/auth/logout").cookie(pair.cookies()));
        await(() -> two.userOf(results.get(0).join().cookieHeader()) == null);
        assertThat(String.join(" ", one.link.sent) + String.join(" ", two.link.sent))
                .doesNotContain(pair.refreshToken(), pair.accessToken(), next.accessToken(), next.refreshToken());
    }

    @Test
    void aForgedPairInTheStoreLetsNobodyIn() {
        one.userOf("q_refresh_token=junk");
        String key = one.link.sent.stream()
                .filter(line -> line.contains(":refresh:"))
                .findFirst()
                .orElseThrow();
        FakeTokens real = ada.tokenPair();
        shared.compareAndSet(key, null, real.accessToken() + " " + real.refreshToken(), Duration.ofMinutes(1))
                .join();
        assertThat(two.userOf("q_refresh_token=junk")).isNull();
    }

    @Test
    void whenTheRefreshingReplicaDiesAnotherTakesOver() {
        String pair = ada.expiredTokenPair().cookies();
        try (Gate refresh = qelos.on("POST", "/api/token/refresh").times(1).hold()) {
            var unused = one.begin(get("/").cookie(pair));
            refresh.awaitArrivals(1);
            one.link.cut();
            CompletableFuture<Result> waiting = two.begin(get("/").cookie(pair));
            await(() -> {
                qelos.advance(Duration.ofMillis(100));
                return refreshes() == 2;
            });
            assertThat(waiting.join().userId()).isEqualTo(ada.id());
        }
    }

    @Test
    void logoutsAndEvictionsReachTheOthersAndAHitAsksNobody() {
        String cookie = ada.sessionCookie();
        String other = ada.sessionCookie();
        two.userOf(cookie);
        two.link.sent.clear();
        two.userOf(cookie);
        assertThat(two.link.sent).isEmpty();

        one.send(get("/").cookie(cookie))
                .context()
                .sdk()
                .request("POST", "/api/me")
                .json(Map.of("firstName", "Augusta"))
                .send();
        assertThat(two.send(get("/").cookie(cookie)).context().requireUser().firstName())
                .contains("Augusta");
        one.send(post("/auth/logout").cookie(cookie));
        assertThat(two.userOf(cookie)).isNull();
        assertThat(two.userOf(other)).isEqualTo(ada.id());
        one.app.signOutEverywhere(ada.id());
        assertThat(two.userOf(other)).isNull();
        assertThat(new Replica().userOf(other)).isNull();
    }

    @Test
    void withoutTheStoreEachCarriesOnAndThenCatchesUpEvenIfItComesBackEmpty() {
        String before = ada.sessionCookie();
        String meanwhile = ada.sessionCookie();
        one.send(post("/auth/logout").cookie(before));
        one.link.cut();
        two.link.cut();
        two.userOf(meanwhile);
        one.send(post("/auth/logout").cookie(meanwhile));
        assertThat(one.userOf(meanwhile)).isNull();
        assertThat(one.userOf(ada.expiredTokenPair().cookies())).isEqualTo(ada.id());
        assertThat(IntStream.range(0, 12).filter(i -> one.send(get("/search")).status() == 429))
                .hasSize(2);
        assertThat(warnings()).singleElement().asString().contains("carries on alone");

        shared = new MemoryStore(qelos.clock());
        two.link.reconnect(shared);
        one.link.reconnect(shared);
        assertThat(two.userOf(meanwhile)).isNull();
        assertThat(new Replica().userOf(before)).isNull();
    }

    @Test
    void aStoreThatHangsIsGivenUpOnAndToldLater() {
        String cookie = ada.sessionCookie();
        one.link.hangs = true;
        assertThat(one.userOf(ada.expiredTokenPair().cookies())).isEqualTo(ada.id());
        one.send(post("/auth/logout").cookie(cookie));
        assertThat(two.userOf(cookie)).isEqualTo(ada.id());
        one.link.hangs = false;
        await(() -> two.userOf(cookie) == null);
    }

    @Test
    void aLimitAndASocialStateAreShared() {
        assertThat(IntStream.range(0, 30)
                        .filter(i ->
                                (i % 2 == 0 ? one : two).send(get("/search")).status() != 429))
                .hasSize(10);

        String cookie = one.send(get("/auth/social/google")).cookieHeader();
        TestRequest callback = get("/auth/callback?state=" + cookie.replaceAll(".*=|\\..*", ""))
                .cookie(cookie);
        assertThat(one.send(callback).header("Location")).doesNotContain("INVALID_STATE");
        assertThat(two.send(callback).header("Location")).contains("INVALID_STATE");
    }
}
