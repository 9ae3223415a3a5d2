package org.qelos4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qelos4j.TestRequest.get;
import static org.qelos4j.TestRequest.post;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.qelos4j.model.AuthStatus;
import org.qelos4j.testkit.FakeTokens;
import org.qelos4j.testkit.Gate;

class RefreshTest extends PipelineFixture {
    @Test
    void aHundredRequestsSpendTheTokenOnceAndAllGetThePair() {
        String cookies = ada.expiredTokenPair().cookies();
        Gate gate = qelos.on("POST", "/api/token/refresh").hold();
        List<CompletableFuture<Result>> waiting = Stream.generate(() -> begin(get("/").cookie(cookies)))
                .limit(100)
                .toList();
        gate.release();

        Result first = waiting.get(0).join();
        assertThat(first.cookies())
                .hasSize(2)
                .allSatisfy(cookie -> assertThat(cookie).contains("HttpOnly", "SameSite=Lax"));
        assertThat(first.cookieHeader())
                .contains(first.context().tokens().orElseThrow().refreshToken());
        assertThat(waiting).extracting(CompletableFuture::join).allSatisfy(result -> {
            assertThat(result.userId()).isEqualTo(ada.id());
            assertThat(result.cookieHeader()).isEqualTo(first.cookieHeader());
        });
        assertThat(refreshes()).isEqualTo(1);
    }

    @Test
    void itHappensWhenTheAccessTokenIsMissingRejectedOrDue() {
        assertThat(as(ada.tokenPairExpiringIn(Duration.ofSeconds(62)).cookies()).cookies())
                .isEmpty();
        for (String cookies : List.of(
                "q_refresh_token=" + ada.tokenPair().refreshToken(),
                "q_access_token=junk; q_refresh_token=" + ada.tokenPair().refreshToken(),
                ada.tokenPairExpiringIn(Duration.ofSeconds(59)).cookies())) {
            Result result = as(cookies);
            assertThat(result.userId()).isEqualTo(ada.id());
            assertThat(result.cookies()).hasSize(2);
        }
        assertThat(refreshes()).isEqualTo(3);
    }

    @Test
    void latecomersGetThePairForThirtySeconds() {
        String cookies = ada.expiredTokenPair().cookies();
        String renewed = as(cookies).cookieHeader();
        qelos.advance(Duration.ofSeconds(29));
        assertThat(as(cookies).cookieHeader()).isEqualTo(renewed);
        qelos.advance(Duration.ofSeconds(2));
        assertThat(as(cookies).userId()).isNull();
    }

    @Test
    void aLatecomerCannotUndoALogout() {
        configure("auth-path=/auth");
        String old = ada.expiredTokenPair().cookies();
        send(post("/auth/logout").cookie(as(old).cookieHeader()));
        Result late = as(old);
        assertThat(late.userId()).isNull();
        assertThat(late.cookies()).isEmpty();
    }

    @Test
    void norCanARequestThatWasStillInItsHandler() {
        configure("auth-path=/auth");
        for (String cookies : List.of(ada.expiredTokenPair().cookies(), ada.agedSessionCookie())) {
            Result slow = as(cookies);
            assertThat(slow.cookies()).isNotEmpty();
            send(post("/auth/logout").cookie(cookies));
            assertThat(slow.cookies()).isEmpty();
        }
    }

    @Test
    void aRefusalIsTriedAgainOnlyBesideAnotherRefreshOfTheUser() {
        qelos.on("POST", "/api/token/refresh").times(1).respond(401);
        assertThat(as(ada.expiredTokenPair().cookies()).auth()).isEqualTo(AuthStatus.ANONYMOUS);
        assertThat(refreshes()).isEqualTo(1);

        assertThat(as(ada.expiredTokenPair().cookies()).userId()).isEqualTo(ada.id());
        qelos.on("POST", "/api/token/refresh").times(1).respond(401);
        assertThat(as(ada.expiredTokenPair().cookies()).userId()).isEqualTo(ada.id());
        assertThat(refreshes()).isEqualTo(4);
    }

    @Test
    void theInstanceThatLosesARaceClearsNoCookie() {
        String cookies = ada.expiredTokenPair().cookies();
        assertThat(as(cookies).cookies()).hasSize(2);
        configure();
        Result loser = as(cookies);
        assertThat(loser.auth()).isEqualTo(AuthStatus.ANONYMOUS);
        assertThat(loser.cookies()).isEmpty();
    }

    @Test
    void aRefreshOutlivesAWaiterThatGaveUp() {
        configure("timeout.identity=1s");
        String cookies = ada.expiredTokenPair().cookies();
        Gate gate = qelos.on("POST", "/api/token/refresh").holdReply();
        assertThat(as(cookies).auth()).isEqualTo(AuthStatus.UNAVAILABLE);
        gate.release();
        // Until the reply is in, each new waiter has only the same second.
        await(() -> as(cookies).auth() != AuthStatus.UNAVAILABLE);
        assertThat(as(cookies).cookies()).hasSize(2);
        assertThat(refreshes()).isEqualTo(1);
    }

    @Test
    void aFailedRefreshIsNotRetriedAndATokenThatIsStillGoodServes() {
        qelos.on("POST", "/api/token/refresh").drop();
        Result result = as(ada.tokenPairExpiringIn(Duration.ofSeconds(30)).cookies());
        assertThat(result.userId()).isEqualTo(ada.id());
        assertThat(result.cookies()).isEmpty();
        assertThat(refreshes()).isEqualTo(1);
    }

    @Test
    void aLongHandlerRefreshesUnlessItsResponseIsCommitted() {
        TestRequest streaming =
                get("/").cookie(ada.tokenPairExpiringIn(Duration.ofSeconds(90)).cookies());
        Result committed = send(streaming);
        Result open = as(ada.tokenPairExpiringIn(Duration.ofSeconds(90)).cookies());
        streaming.commit();
        qelos.advance(Duration.ofSeconds(40));

        committed.context().sdk().workspaces().list();
        assertThat(refreshes()).isZero();
        open.context().sdk().workspaces().list();
        assertThat(open.cookies()).hasSize(2);
    }

    @Test
    void theHookReplacesTheDefaultCookies() {
        FakeTokens old = ada.expiredTokenPair();
        use(builder().onTokenRefresh(refresh -> {
            assertThat(refresh.previous().refreshToken()).isEqualTo(old.refreshToken());
            assertThat(refresh.toString() + refresh.current())
                    .doesNotContain(refresh.current().accessToken());
            refresh.setCookie("kept", refresh.request().path().substring(1), Duration.ofHours(1));
        }));
        assertThat(send(get("/here").cookie(old.cookies())).cookieHeader()).isEqualTo("kept=here");
    }

    @Test
    void aThrowingHookFailsTheRequest() {
        use(builder().onTokenRefresh(refresh -> {
            throw new IllegalStateException("no store");
        }));
        assertThat(as(ada.expiredTokenPair().cookies()).status()).isEqualTo(500);
    }
}
