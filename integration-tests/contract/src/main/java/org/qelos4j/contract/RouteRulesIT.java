package org.qelos4j.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qelos4j.contract.Json.anonymous;
import static org.qelos4j.contract.Json.code;
import static org.qelos4j.contract.Json.identityOf;

import java.util.List;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** Settings that are not the default. The app has no route behind most of these paths, so 404 means "let through". */
@Order(Phase.BEHAVIOUR)
final class RouteRulesIT extends Contract {
    RouteRulesIT() {
        super(Mount.NESTED);
    }

    @Test
    void requireAuthGuardsWhatNoRuleOpens() {
        given().get("/nowhere").then().statusCode(401).body(code("UNAUTHORIZED"));
        withCookie(user.sessionCookie()).get("/nowhere").then().statusCode(404);
        given(Deployment.get().app(Mount.ROOT)).get("/nowhere").then().statusCode(404);
    }

    @Test
    void patternOpensWhatIsBelowItAndNoLookAlike() {
        for (String path : List.of("/docs", "/docs/guide", "/assets/logo.svg")) {
            assertThat(given().get(path).statusCode()).as(path).isEqualTo(404);
        }
        for (String path : List.of("/healthcare", "/docsearch", "/shop/docs")) {
            assertThat(given().get(path).statusCode()).as(path).isEqualTo(401);
        }
    }

    @Test
    void protectedWinsOverPublicAndSkipped() {
        for (String path : List.of("/docs/guide/drafts", "/docs/guide/drafts/1", "/assets/licensed/font.woff")) {
            assertThat(given().get(path).statusCode()).as(path).isEqualTo(401);
            assertThat(withCookie(user.sessionCookie()).get(path).statusCode())
                    .as(path)
                    .isEqualTo(404);
        }
    }

    @Test
    void oddPathIsNeverOpen() {
        for (String path :
                List.of("/docs/..;/nowhere", "/docs;x=1", "//docs", "/assets/%2e%2e/nowhere", "/health;x=1")) {
            try (RawCall call = raw("GET", path)) {
                assertThat(call.status()).as(path).isIn(400, 401);
            }
        }
    }

    @Test
    void oddPathIsGuardedIfAnyReadingOfItIs() {
        for (String path :
                List.of("/reports;x=1", "//reports", "/docs/..;/reports", "/%72eports", "/docs/../reports")) {
            try (RawCall call = raw("GET", path, "Cookie: " + user.sessionCookie())) {
                assertThat(call.status()).as(path).isIn(400, 403);
            }
        }
    }

    @Test
    void tenantAndWorkspaceRolesNeverMix() {
        String workspaceAdmin = user.sessionCookie();
        String tenantAdmin = newUser("admin").activeIn(unique("Team"), "user").sessionCookie();
        String homeless = newUser().withNoActiveWorkspace().sessionCookie();

        withCookie(workspaceAdmin).get("/team").then().statusCode(404);
        withCookie(workspaceAdmin).get("/reports").then().statusCode(403).body(code("FORBIDDEN"));
        withCookie(tenantAdmin).get("/reports").then().statusCode(404);
        withCookie(tenantAdmin).get("/team").then().statusCode(403).body(code("FORBIDDEN"));
        withCookie(homeless).get("/team").then().statusCode(403).body(code("WORKSPACE_REQUIRED"));
    }

    @Test
    void guestOnlyRouteSendsAUserHome() {
        given().get("/welcome").then().statusCode(404);
        withCookie(user.sessionCookie()).get("/welcome").then().statusCode(302).header("Location", app.path("/"));
    }

    @Test
    void apiKeyIsTakenOnlyWhereItIsSwitchedOn() {
        String key = user.apiToken();

        given().header("x-api-key", key).get("/whoami").then().body(identityOf(user));
        given(Deployment.get().app(Mount.ROOT))
                .header("x-api-key", key)
                .get("/whoami")
                .then()
                .body(anonymous());
    }

    @Test
    void trustedOriginMayWrite() {
        withCookie(user.sessionCookie())
                .header("Origin", Deployment.TRUSTED_ORIGIN)
                .header("Sec-Fetch-Site", "cross-site")
                .contentType(JSON)
                .body(Json.object("name", "Tea"))
                .post("/products")
                .then()
                .statusCode(201);
    }

    @Test
    void revokedSessionIsNoticedOnceTheCacheExpires() {
        String cookie = user.sessionCookie();
        IntSupplier status = () -> given(Deployment.get().impatient())
                .header("Cookie", cookie)
                .header("X-Request-Id", requestId)
                .get("/private")
                .statusCode();
        assertThat(status.getAsInt()).isEqualTo(200);

        qelos.onAnyCall().withCredential(cookie).respond(401);

        Await.until("the cache expires", () -> status.getAsInt() == 401);
    }
}
