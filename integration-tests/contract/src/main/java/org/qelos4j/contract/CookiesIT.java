package org.qelos4j.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qelos4j.contract.Json.identityOf;

import io.restassured.response.Response;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qelos4j.testkit.FakeTokens;
import org.qelos4j.testkit.FakeUser;

/** Rotated sessions and refreshed tokens reach the browser, in a form that it will send back. */
@OnBothMounts
final class CookiesIT extends Contract {
    private static final String REFRESH = "/api/token/refresh";

    CookiesIT(Mount mount) {
        super(mount);
    }

    @Test
    void rotatedSessionIsRewrittenForTheWholeApp() {
        Response response = withCookie(user.agedSessionCookie()).get("/whoami");

        SetCookie rotated = SetCookie.of(response, qelos.sessionCookieName());
        assertThat(rotated.attributes())
                .containsEntry("Path", app.cookiePath())
                .containsEntry("Domain", "127.0.0.1")
                .containsEntry("SameSite", "Lax")
                .containsKey("HttpOnly")
                .doesNotContainKey("Secure");
        withCookie(rotated.pair()).get("/whoami").then().body(identityOf(user));
    }

    @Test
    void cookieTakesTheInboundHostAndIsSecureOffLoopback() {
        try (RawCall call =
                raw("GET", "/whoami", "Host: shop.example.test:8443", "Cookie: " + user.agedSessionCookie())) {
            assertThat(call.cookies()).hasSize(1);
            assertThat(call.cookies().get(0).attributes())
                    .containsEntry("Domain", "shop.example.test")
                    .containsKey("Secure");
        }
    }

    @Test
    void rotatedSessionComesWithEveryStatusAndIsNeverCacheable() {
        Map.of("/private", 200, "/admin", 403, "/nowhere", 404, "/api/me", 200).forEach((path, status) -> {
            Response response = withCookie(user.agedSessionCookie()).get(path);

            assertThat(response.statusCode()).as(path).isEqualTo(status);
            assertThat(SetCookie.allOf(response))
                    .as(path)
                    .extracting(SetCookie::name)
                    .containsExactly(qelos.sessionCookieName());
            // A container's own error page words it differently, after the app is done.
            assertThat(String.join(", ", response.headers().getValues("Cache-Control")))
                    .as(path)
                    .matches(status == 404 ? ".*no-store.*" : "private, no-store");
        });
    }

    @Test
    void rotatedSessionIsNotReplayedFromTheCache() {
        String aged = user.agedSessionCookie();
        withCookie(aged).get("/whoami");

        assertThat(SetCookie.allOf(withCookie(aged).get("/whoami"))).isEmpty();
    }

    @Test
    void sdkCallUsesTheSessionThatTheLookupRotated() {
        Response response = withCookie(user.agedSessionCookie()).get("/products");

        assertThat(calls(ENTITIES).get(0).header("Cookie"))
                .contains(SetCookie.of(response, qelos.sessionCookieName()).pair());
    }

    @Test
    void sessionRotatedInsideAHandlerReachesTheBrowserEvenIfTheHandlerFails() {
        Map.of(200, "[]", 404, "{}").forEach((status, body) -> {
            String next = user.sessionCookie();
            qelos.on("GET", ENTITIES)
                    .times(1)
                    .respond(status, Map.of("Content-Type", JSON, "Set-Cookie", next + "; Path=/api; HttpOnly"), body);

            Response response = withCookie(user.sessionCookie()).get("/products");

            response.then().statusCode(status).header("Cache-Control", "private, no-store");
            SetCookie rotated = SetCookie.of(response, qelos.sessionCookieName());
            assertThat(rotated.pair()).isEqualTo(next);
            assertThat(rotated.path()).isEqualTo(app.cookiePath());
        });
    }

    @Test
    void pairIsRefreshedWhenItsAccessTokenIsExpiredDueRejectedOrMissing() {
        for (String cookies : List.of(
                user.expiredTokenPair().cookies(),
                user.tokenPairExpiringIn(Duration.ofSeconds(45)).cookies(),
                "q_access_token=stale; q_refresh_token=" + user.tokenPair().refreshToken(),
                "q_refresh_token=" + user.tokenPair().refreshToken())) {
            Response response = withCookie(cookies).get("/whoami");

            response.then().body(identityOf(user)).header("Cache-Control", "private, no-store");
            for (String name : List.of("q_access_token", "q_refresh_token")) {
                assertThat(SetCookie.of(response, name).attributes())
                        .containsEntry("Path", app.cookiePath())
                        .containsEntry("SameSite", "Lax")
                        .containsKey("HttpOnly");
            }
        }
        assertThat(calls(REFRESH)).hasSize(4);
    }

    @Test
    void renewedCookieWinsOverACopyThatTheBrowserSendsFirst() {
        FakeUser earlier = newUser();
        withCookie(earlier.agedSessionCookie() + "; " + user.sessionCookie())
                .get("/whoami")
                .then()
                .body(identityOf(user));
        withCookie(user.sessionCookie() + "; " + earlier.agedSessionCookie())
                .get("/whoami")
                .then()
                .body(identityOf(user));
    }

    @Test
    void proxiedSignInEndsTheCopiesBeforeItSetsItsOwn() {
        String body = Json.object("username", user.username(), "password", user.password());
        try (RawCall call = raw(
                "POST",
                "/api/signin",
                "Host: www.example.test",
                "Cookie: " + newUser().sessionCookie(),
                "Content-Type: " + JSON,
                "Content-Length: " + body.length())) {
            call.send(body);

            List<SetCookie> cookies = call.cookies();
            assertThat(cookies.get(cookies.size() - 1).isRemoval()).isFalse();
            assertThat(cookies)
                    .filteredOn(SetCookie::isRemoval)
                    .extracting(cookie -> cookie.attributes().get("Domain") + " " + cookie.path())
                    .contains("example.test /", "null " + app.cookiePath(), "www.example.test " + app.path("/api"))
                    .doesNotContain("www.example.test " + app.cookiePath());
        }
    }

    @Test
    void latecomerGetsTheSamePairUntilLogout() {
        String old = user.expiredTokenPair().cookies();
        String fresh = SetCookie.header(SetCookie.allOf(withCookie(old).get("/private")));

        assertThat(SetCookie.header(SetCookie.allOf(withCookie(old).get("/private"))))
                .isNotEmpty()
                .isEqualTo(fresh);
        assertThat(calls(REFRESH)).hasSize(1);

        withCookie(fresh)
                .contentType(JSON)
                .body("{}")
                .post("/auth/logout")
                .then()
                .statusCode(200);

        Response afterLogout = withCookie(old).get("/private");
        afterLogout.then().statusCode(401);
        assertThat(SetCookie.allOf(afterLogout)).isEmpty();
    }

    @Test
    void failedRefreshIsNotRetriedAndClearsNothing() {
        FakeTokens pair = user.expiredTokenPair();
        qelos.on("POST", REFRESH).respond(401);

        Response response = withCookie(pair.cookies()).get("/private");

        response.then().statusCode(401);
        assertThat(SetCookie.allOf(response)).isEmpty();
        assertThat(calls(REFRESH)).hasSize(1);
    }
}
