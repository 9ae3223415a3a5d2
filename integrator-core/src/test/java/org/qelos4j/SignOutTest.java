package org.qelos4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.qelos4j.TestRequest.get;
import static org.qelos4j.TestRequest.post;

import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qelos4j.model.AuthStatus;
import org.qelos4j.testkit.FakeTokens;

class SignOutTest extends PipelineFixture {
    @BeforeEach
    void turnOnTheRoutes() {
        configure("auth-path=/auth", "cache.grace=5m");
    }

    private void logOut(String path, String cookies) {
        send(post(path).cookie(cookies));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/auth/logout", "/api/logout", "/api/LOGOUT/"})
    void aSessionIsRefusedUntilItExpiresHoweverItIsWritten(String path) {
        String cookie = ada.sessionCookie();
        String other = ada.sessionCookie();
        String token = cookie.substring("qlt_0=".length());
        as(cookie);
        logOut(path, cookie);
        qelos.advance(Duration.ofDays(29));
        qelos.calls().clear();

        for (String spelling : List.of(
                cookie,
                "qlt_0=\"" + token + "\"",
                "qlt_x=1; " + cookie,
                "qlt_0=" + token.replace(".", "%2E"),
                "qlt_0=j:%22" + token + "%22",
                cookie + "=",
                "q_access_token=" + token)) {
            assertThat(as(spelling).auth()).isEqualTo(AuthStatus.ANONYMOUS);
        }
        assertThat(send(get("/").bearer(token)).auth()).isEqualTo(AuthStatus.ANONYMOUS);
        assertThat(qelos.calls().count()).isZero();
        assertThat(send(get("/api/me").cookie(cookie)).status()).isEqualTo(401);
        assertThat(as(other).userId()).isEqualTo(ada.id());
    }

    @Test
    void bothTokensOfAPairAreRefusedAtGuardsAndInTheProxy() {
        FakeTokens pair = ada.tokenPair();
        logOut("/auth/logout", pair.cookies());
        assertThat(as(pair.cookies()).userId()).isNull();
        assertThat(send(get("/api/me").bearer(pair.accessToken())).status()).isEqualTo(401);
        assertThat(send(post("/api/token/refresh").bearer(pair.refreshToken())).status())
                .isEqualTo(401);
        assertThat(send(post("/api/auth/callback?rt=" + pair.refreshToken())).status())
                .isEqualTo(401);
    }

    @Test
    void aLogoutHoldsInAnOutageAndLeavesAnApiTokenAlone() {
        configure("auth-path=/auth", "accept-api-key=true");
        String cookie = ada.sessionCookie();
        String key = ada.apiToken();
        qelos.onAnyCall().respond(504);
        logOut("/auth/logout", cookie);
        qelos.calls().awaitIdle();
        qelos.clearFaults();
        send(post("/api/logout").with("x-api-key", key));
        assertThat(as(cookie).auth()).isEqualTo(AuthStatus.ANONYMOUS);
        assertThat(send(get("/").with("x-api-key", key)).userId()).isEqualTo(ada.id());
    }

    @Test
    void aLoneRefreshTokenIsSpentSoThatQelosRefusesItToo() {
        String refresh = "q_refresh_token=" + ada.tokenPair().refreshToken();
        logOut("/auth/logout", refresh);
        await(() -> refreshes() == 1);
        qelos.calls().awaitIdle();
        assertThat(as(refresh).userId()).isNull();
        configure();
        assertThat(as(refresh).userId()).isNull();
    }

    @Test
    void junkPushesNothingRealOut() {
        String cookie = ada.sessionCookie();
        logOut("/auth/logout", cookie);
        for (int request = 0; request < 30; request++) {
            String name = "qlt_" + request + "x";
            logOut(
                    "/auth/logout",
                    IntStream.range(0, 400)
                            .mapToObj(i -> name + i + "=" + name + i + "z")
                            .collect(Collectors.joining("; ")));
        }
        assertThat(as(cookie).auth()).isEqualTo(AuthStatus.ANONYMOUS);
    }

    @Test
    void signingOutEverywhereRefusesEarlierTokensOfThatUserAlone() {
        String cookie = ada.sessionCookie();
        FakeTokens pair = ada.expiredTokenPair();
        String bob = qelos.addUser("bob@example.test").sessionCookie();
        as(cookie);
        integrator.signOutEverywhere(ada.id());

        assertThat(as(cookie).userId()).isNull();
        assertThat(as(pair.cookies()).userId()).isNull();
        assertThat(send(get("/api/me").cookie(cookie)).status()).isEqualTo(401);
        assertThat(as(bob).userId()).isNotNull();
        Result sameSecond = send(post("/auth/login").form("username=ada%40example.test&password=" + ada.password()));
        assertThat(as(sameSecond.cookieHeader()).userId()).isEqualTo(ada.id());
        qelos.advance(Duration.ofSeconds(1));
        assertThat(as(ada.sessionCookie()).userId()).isEqualTo(ada.id());
        assertThatThrownBy(() -> integrator.signOutEverywhere(" ")).isInstanceOf(IllegalArgumentException.class);
    }
}
