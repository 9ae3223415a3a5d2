package org.qelos4j.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.qelos4j.model.TokenPair;
import org.qelos4j.testkit.FakeTokens;
import org.qelos4j.testkit.Gate;

class StandaloneTest extends Shop {
    private static final String REFRESH = "/api/token/refresh";
    private static final Duration SOON = Duration.ofSeconds(10);

    private final List<TokenPair> stored = new CopyOnWriteArrayList<>();

    private static TokenPair pair(FakeTokens tokens) {
        return TokenPair.of(tokens.accessToken(), tokens.refreshToken());
    }

    private StandaloneSdk with(FakeTokens tokens) {
        return open(builder -> builder.tokens(pair(tokens)).onTokens(stored::add));
    }

    private static CompletableFuture<RawResponse> me(QelosSdk sdk) {
        return sdk.async().request("GET", "/api/me").send();
    }

    @Test
    void manyCallsShareOneRefresh() {
        StandaloneSdk job = with(ada.expiredTokenPair());
        Gate gate = qelos.on("POST", REFRESH).hold();
        var calls = Stream.generate(() -> me(job)).limit(50).toList();
        gate.awaitArrivals(1);
        gate.release();

        calls.forEach(call -> assertThat(call).succeedsWithin(SOON));
        assertThat(qelos.calls().count("POST", REFRESH)).isEqualTo(1);
        assertThat(stored).containsExactly(job.tokens().orElseThrow());
    }

    @Test
    void refreshesShortlyBeforeEachExpiry() {
        StandaloneSdk job = with(ada.tokenPair());
        job.authentication().me();
        assertThat(stored).isEmpty();
        for (int round = 1; round <= 2; round++) {
            qelos.advance(Duration.ofHours(5).minusSeconds(30));
            job.authentication().me();
            assertThat(stored).hasSize(round);
        }
    }

    @Test
    void startsFromARefreshTokenAlone() {
        assertThat(with(new FakeTokens("", ada.tokenPair().refreshToken()))
                        .authentication()
                        .me()
                        .id())
                .isEqualTo(ada.id());
    }

    @Test
    void aRefusedRefreshTokenIsNotSentAgain() {
        StandaloneSdk job = with(new FakeTokens("", "spent"));
        assertThatThrownBy(job.authentication()::me).isInstanceOf(QelosAccessException.class);
        assertThatThrownBy(job.authentication()::me).isInstanceOf(QelosAccessException.class);
        assertThat(qelos.calls().count()).isEqualTo(1);
    }

    @Test
    void aFailedRefreshFallsBackOnAValidTokenForAWhile() {
        StandaloneSdk job = with(ada.tokenPairExpiringIn(Duration.ofSeconds(50)));
        qelos.on("POST", REFRESH).times(1).respond(503);
        job.authentication().me();
        assertThat(qelos.calls().count("POST", REFRESH)).isEqualTo(1);
        qelos.advance(Duration.ofSeconds(11));
        job.authentication().me();
        assertThat(stored).hasSize(1);
    }

    @Test
    void aWaiterThatLeavesDoesNotLoseThePair() throws Exception {
        StandaloneSdk job = with(ada.expiredTokenPair());
        Gate gate = qelos.on("POST", REFRESH).holdReply();
        CompletableFuture<Throwable> failure = new CompletableFuture<>();
        Thread waiter = new Thread(job.authentication()::me);
        waiter.setUncaughtExceptionHandler((thread, thrown) -> failure.complete(thrown));
        waiter.start();
        gate.awaitArrivals(1);
        waiter.interrupt();
        assertThat(failure).succeedsWithin(SOON).isInstanceOf(QelosUnavailableException.class);
        gate.release();

        assertThat(job.authentication().me().id()).isEqualTo(ada.id());
        assertThat(qelos.calls().count("POST", REFRESH)).isEqualTo(1);
    }

    @Test
    void aRefreshDoesNotUndoALaterSignIn() {
        var bob = qelos.addUser("bob@example.test");
        StandaloneSdk job = with(ada.expiredTokenPair());
        Gate gate = qelos.on("POST", REFRESH).holdReply();
        var waiting = me(job);
        gate.awaitArrivals(1);
        job.authentication().signIn(bob.username(), bob.password());
        gate.release();

        assertThat(waiting).succeedsWithin(SOON);
        assertThat(job.authentication().me().id()).isEqualTo(bob.id());
        assertThat(stored).isEmpty();
    }

    @Test
    void aStoreThatThrowsFailsTheCallButKeepsThePair() {
        StandaloneSdk job =
                open(builder -> builder.tokens(pair(ada.expiredTokenPair())).onTokens(tokens -> {
                    throw new IllegalStateException("disk full");
                }));
        assertThatThrownBy(job.authentication()::me).hasMessage("disk full");
        assertThat(job.authentication().me().id()).isEqualTo(ada.id());
    }

    @Test
    void aPasswordSignsInWhenNeeded() {
        StandaloneSdk job = open(builder -> builder.signIn(ada.username(), ada.password()));
        assertThat(qelos.calls().count()).isZero();
        job.entities("products").list();
        job.entities("products").list();
        assertThat(qelos.calls().count("POST", "/api/signin")).isEqualTo(1);

        qelos.advance(Duration.ofDays(40));
        job.entities("products").list();
        assertThat(qelos.calls().count("POST", "/api/signin")).isEqualTo(2);
    }

    @Test
    void followsARotatedCookie() {
        String aged = ada.agedSessionCookie();
        Authentication auth = open(builder -> builder.session(aged)).authentication();
        auth.me();
        assertThat(qelos.calls().last().header("Cookie")).contains(aged);
        auth.me();
        assertThat(qelos.calls().last().header("Cookie").orElseThrow())
                .startsWith("qlt_0=")
                .isNotEqualTo(aged);
    }

    @Test
    void aLateRotationDoesNotBringBackTheUserBefore() {
        var bob = qelos.addUser("bob@example.test");
        StandaloneSdk job = open(builder -> builder.session(ada.agedSessionCookie()));
        Gate gate = qelos.on("GET", "/api/me").times(1).holdReply();
        var late = me(job);
        gate.awaitArrivals(1);
        job.authentication().signIn(bob.username(), bob.password());
        gate.release();
        assertThat(late).succeedsWithin(SOON);
        assertThat(job.authentication().me().id()).isEqualTo(bob.id());
    }

    @Test
    void norTheWorkspaceBefore() {
        String other = qelos.addWorkspace("Other").id();
        StandaloneSdk job =
                open(builder -> builder.session(ada.memberOf("Other").agedSessionCookie()));
        Gate gate = qelos.on("GET", "/api/me").times(1).holdReply();
        var late = me(job);
        gate.awaitArrivals(1);
        job.workspaces().activate(other);
        gate.release();
        assertThat(late).succeedsWithin(SOON);
        assertThat(job.authentication().me().tokenWorkspaceId()).contains(other);
    }

    @Test
    void signingInAgainKeepsTheActivatedWorkspace() {
        String first = qelos.addWorkspace("First").id();
        String second = qelos.addWorkspace("Second").id();
        ada.memberOf("First").memberOf("Second");
        StandaloneSdk job = open(builder -> builder.signIn(ada.username(), ada.password(), first));
        job.workspaces().activate(second);
        qelos.advance(Duration.ofDays(400));
        assertThat(job.authentication().me().tokenWorkspaceId()).contains(second);
    }

    @Test
    void failsOnceClosed() {
        sdk.close();
        assertThatThrownBy(products::list).hasMessageContaining("closed");
        assertThat(me(sdk)).failsWithin(SOON).withThrowableThat().withCauseInstanceOf(QelosUnavailableException.class);
    }

    @Test
    void aBadSettingIsNamedAndNotQuoted() {
        assertThatThrownBy(() -> QelosSdk.builder().appUrl("example.test")).hasMessageStartingWith("appUrl:");
        assertThatThrownBy(() -> QelosSdk.builder().apiToken("top secret"))
                .hasMessageStartingWith("apiToken:")
                .hasMessageNotContaining("top secret");
        assertThatThrownBy(() -> QelosSdk.builder().session("a.b.c")).hasMessageStartingWith("session:");
        assertThatThrownBy(() -> QelosSdk.builder().timeout(Duration.ZERO)).hasMessageStartingWith("timeout:");
        assertThatThrownBy(() -> QelosSdk.builder().build()).hasMessageContaining("appUrl");
        assertThatThrownBy(() -> open(builder -> builder.apiToken("ql_1").signIn("a", "b")))
                .hasMessageContaining("apiToken and signIn");
    }
}
