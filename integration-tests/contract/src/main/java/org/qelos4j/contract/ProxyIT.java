package org.qelos4j.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qelos4j.contract.Json.code;
import static org.qelos4j.contract.Json.has;
import static org.qelos4j.contract.Json.identityOf;

import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qelos4j.testkit.Call;
import org.qelos4j.testkit.FakeTokens;

/** What the proxy sends to Qelos, what it keeps back, and what it refuses. */
@OnBothMounts
final class ProxyIT extends Contract {
    ProxyIT(Mount mount) {
        super(mount);
    }

    @Test
    void proxiedRequestIsOneCallEvenBehindALoadBalancer() {
        withCookie(user.sessionCookie())
                .header("X-Forwarded-Host", "shop.example.test")
                .header("X-Forwarded-Proto", "https")
                .header("X-Forwarded-For", "192.0.2.7")
                .header("Forwarded", "host=shop.example.test")
                .get("/api/me")
                .then()
                .statusCode(200)
                .body(has("/_id", user.id()));

        Call call = onlyCall();
        assertThat(call.header("X-Forwarded-For")).contains("127.0.0.1");
        assertLacks(call, "X-Forwarded-Host", "X-Forwarded-Proto", "Forwarded");
    }

    @Test
    void qelosGuardsItself() {
        given().get("/api/me").then().statusCode(401);

        assertThat(onlyCall().path()).isEqualTo("/api/me");
    }

    @Test
    void appsOwnApiRouteWins() {
        withCookie(user.sessionCookie())
                .get("/api/whoami")
                .then()
                .statusCode(200)
                .body(identityOf(user));

        assertThat(calls("/api/whoami")).isEmpty();
    }

    @Test
    void trustedAndHopByHopHeadersAndOtherCookiesStayBehind() {
        String session = user.sessionCookie();
        try (RawCall call = raw(
                "GET",
                "/api/me",
                "Cookie: JSESSIONID=ours; " + session + "; theme=dark",
                "Authorization: Basic b3VyczpvdXJz",
                "Connection: close, X-Hop",
                "X-Hop: 1",
                "Keep-Alive: timeout=5",
                "tenant: 1",
                "tenanthost: other.example.test",
                "user: {}",
                "internal_secret: guess",
                "X-Custom: kept")) {
            assertThat(call.status()).isEqualTo(200);
        }

        Call call = onlyCall();
        assertThat(call.header("Cookie")).contains(session);
        assertThat(call.header("X-Custom")).contains("kept");
        assertLacks(call, "Authorization", "X-Hop", "Keep-Alive", "tenant", "tenanthost", "user", "internal_secret");
    }

    @Test
    void clientCannotClaimAnAddressPathMethodOrUser() {
        String[] claims = {
            "X-Real-IP",
            "X_Real_IP",
            "X_Forwarded_Host",
            "X-Client-IP",
            "Client-IP",
            "True-Client-IP",
            "X-Cluster-Client-IP",
            "CF-Connecting-IP",
            "Fastly-Client-IP",
            "X-Originating-IP",
            "X-Remote-Addr",
            "X-Forwarded",
            "Forwarded-For",
            "X-Original-Forwarded-For",
            "X-Envoy-External-Address",
            "CloudFront-Viewer-Address",
            "X-Azure-ClientIP",
            "X-Host",
            "X-Original-URL",
            "X-Rewrite-URL",
            "X-HTTP-Method-Override",
            "X-Auth-Request-User",
            "Remote-User",
            "X-SSL-Client-Cert"
        };
        var request = given().header("User-Agent", "kept").header("X-Client-Version", "kept");
        for (String claim : claims) {
            request.header(claim, "192.0.2.7");
        }

        request.get("/api/me").then().statusCode(401);

        assertLacks(onlyCall(), claims);
        assertThat(onlyCall().header("User-Agent")).contains("kept");
        assertThat(onlyCall().header("X-Client-Version")).contains("kept");
    }

    @Test
    void configurationKeyThatQelosReservesIsRefused() {
        for (String path : List.of("/api/configurations/admin:mail", "/api/Configurations/%61dmin%3Amail/")) {
            given().get(path).then().statusCode(400).body(code("BAD_REQUEST"));
        }
        assertThat(calls()).isEmpty();

        given().get("/api/configurations/admin-menu");
        assertThat(calls()).hasSize(1);
    }

    @Test
    void staleCookieDoesNotHideABearer() {
        withBearer(user.accessToken())
                .header("Cookie", qelos.sessionCookieName() + "=stale")
                .get("/api/me")
                .then()
                .body(has("/_id", user.id()));
    }

    @Test
    void tokenPairIsRefreshedAndSentAsABearer() {
        FakeTokens pair = user.expiredTokenPair();
        qelos.route("GET", "/api/paired", exchange -> exchange.respond(204));

        Response response = withCookie(pair.cookies()).get("/api/paired");

        Call call = calls("/api/paired").get(0);
        assertThat(call.header("Authorization"))
                .contains("Bearer " + SetCookie.of(response, "q_access_token").value());
        assertLacks(call, "Cookie");
    }

    @Test
    void signingInThroughTheProxySignsInToTheApp() {
        Response response = given().contentType(JSON)
                .body(Json.object("username", user.username(), "password", user.password()))
                .post("/api/signin");

        SetCookie session = SetCookie.of(response, qelos.sessionCookieName());
        assertThat(session.path()).isEqualTo(app.cookiePath());
        withCookie(session.pair()).get("/private").then().statusCode(200);
        assertThat(SetCookie.allOf(withCookie(session.pair()).contentType(JSON).post("/api/logout")))
                .allMatch(SetCookie::isRemoval)
                .extracting(SetCookie::path)
                .contains(app.cookiePath(), app.path("/api"));
    }

    @Test
    void changingWorkspacesThroughTheProxyEvictsTheUser() {
        String browser = user.sessionCookie();
        String phone = user.accessToken();
        String name = unique("Added");
        withCookie(browser).get("/whoami");
        withBearer(phone).get("/whoami");

        withCookie(browser)
                .contentType(JSON)
                .body(Json.object("name", name))
                .post("/api/workspaces")
                .then()
                .statusCode(200);

        for (var caller : List.of(withCookie(browser), withBearer(phone))) {
            assertThat(Json.of(caller.get("/whoami")).path("workspaces").findValuesAsText("name"))
                    .contains(name);
        }
    }

    @Test
    void changingTheProfileThroughTheProxyEvictsTheUser() {
        String cookie = user.sessionCookie();
        withCookie(cookie).get("/whoami");
        withCookie(cookie)
                .contentType(JSON)
                .body(Json.object("firstName", "New"))
                .post("/api/me")
                .then()
                .statusCode(200);
        qelos.calls().clear();

        withCookie(cookie).get("/whoami");

        assertThat(calls("/api/me")).hasSize(1);
    }

    @Test
    void redirectIsNotFollowedAndOnlyOneToQelosIsRewritten() {
        Map.of(
                        qelos.url() + "/api/there?a=1",
                        app.path("/api/there?a=1"),
                        "/api/there",
                        app.path("/api/there"),
                        "https://elsewhere.example.test/api/x",
                        "https://elsewhere.example.test/api/x")
                .forEach((sent, seen) -> {
                    qelos.on("GET", "/api/moved").times(1).respond(302, Map.of("Location", sent), "");

                    given().get("/api/moved").then().statusCode(302).header("Location", seen);
                });
        assertThat(calls()).hasSize(3);
    }

    @Test
    void pathThatCouldLeaveApiGets400AndReachesNothing() {
        for (String path : List.of(
                "/api/../internal",
                "/api/%2e%2e/internal",
                "/api/.%2E/internal",
                "/api/..%2finternal",
                "/api/..;/internal",
                "/api/%252e%252e/internal",
                "/api/..\\internal",
                "/api/..%5cinternal",
                "/api/a/../../internal",
                "/api/..",
                "/api/../whoami",
                "/api/me%0d%0aX:%201")) {
            try (RawCall call = raw("GET", path, "Cookie: " + user.sessionCookie())) {
                assertThat(call.status()).as(path).isEqualTo(400);
            }
        }
        assertThat(calls()).isEmpty();
    }

    @Test
    void webSocketUpgradeGets501() {
        try (RawCall call = raw(
                "GET",
                "/api/socket",
                "Connection: Upgrade",
                "Upgrade: websocket",
                "Sec-WebSocket-Version: 13",
                "Sec-WebSocket-Key: c2l4dGVlbiBieXRlcyEhIQ==")) {
            assertThat(call.status()).isEqualTo(501);
        }
        assertThat(calls()).isEmpty();
    }

    @Test
    void unreachableQelosGets502() {
        qelos.onAnyCall().drop();
        given().contentType(JSON)
                .body("{}")
                .post("/api/blocks")
                .then()
                .statusCode(502)
                .body(code("QELOS_PROXY_UPSTREAM_ERROR"));
        assertThat(calls()).as("a write is not sent twice").hasSize(1);

        qelos.refuseConnections();
        given().get("/api/me").then().statusCode(502).body(code("QELOS_PROXY_UPSTREAM_ERROR"));
    }

    private static void assertLacks(Call call, String... headers) {
        for (String header : headers) {
            assertThat(call.header(header)).as(header).isEmpty();
        }
    }
}
