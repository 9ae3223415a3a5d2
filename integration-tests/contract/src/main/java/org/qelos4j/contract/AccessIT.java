package org.qelos4j.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.startsWith;
import static org.qelos4j.contract.Json.code;
import static org.qelos4j.contract.Json.has;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Guards on handlers, and how they refuse. */
@OnBothMounts
final class AccessIT extends Contract {
    AccessIT(Mount mount) {
        super(mount);
    }

    @Test
    void noCacheMayKeepAGuardedReply() {
        for (String path : List.of("/private", "/products", "/api/me")) {
            // Spring Security has its own wording, which counts as the app's.
            assertThat(withCookie(user.sessionCookie()).get(path).headers().getValues("Cache-Control"))
                    .as(path)
                    .singleElement()
                    .isIn("private, no-store", "no-cache, no-store, max-age=0, must-revalidate");
        }
        assertThat(given().get("/health").header("Cache-Control")).isNotEqualTo("private, no-store");
    }

    @Test
    void anonymousCallerGets401() {
        for (String path : List.of("/private", "/admin", "/products")) {
            given().get(path)
                    .then()
                    .statusCode(401)
                    .contentType(JSON)
                    .header("WWW-Authenticate", startsWith("Bearer"))
                    .body(code("UNAUTHORIZED"));
        }
        given().delete("/products/1").then().statusCode(401);
        assertThat(calls()).isEmpty();
    }

    @Test
    void guardRunsBeforeTheBodyIsRead() {
        given().contentType(JSON).body("{broken").post("/products").then().statusCode(401);
    }

    @Test
    void headIsNoWayRoundAGuard() {
        assertThat(given().head("/private").statusCode()).isEqualTo(401);
    }

    @Test
    void pageLoadIsSentToTheLoginPageWithTheWayBack() {
        String location = given().accept("text/html,application/xhtml+xml,*/*;q=0.8")
                .get("/private?tab=a%26b&x=1")
                .then()
                .statusCode(302)
                .extract()
                .header("Location");

        String prefix = app.path("/?returnTo=");
        assertThat(location).startsWith(prefix).doesNotContain("&");
        assertThat(URLDecoder.decode(location.substring(prefix.length()), StandardCharsets.UTF_8))
                .isEqualTo(app.path("/private?tab=a%26b&x=1"));
    }

    @Test
    void workspaceAdminIsNoTenantAdmin() {
        withCookie(user.sessionCookie()).get("/admin").then().statusCode(403).body(code("FORBIDDEN"));

        user.withRoles("admin");

        withCookie(user.sessionCookie()).get("/admin").then().statusCode(200).body(has("/_id", user.id()));
    }

    @Test
    void oddPathNeverPassesAGuard() {
        String cookie = "Cookie: " + user.sessionCookie();
        for (String path : List.of(
                "/admin;x=1",
                "//admin",
                "/admin/",
                "/%61dmin",
                "/%2561dmin",
                "/ADMIN",
                "/./admin",
                "/admin/.",
                "/health/../admin",
                "/health/..;/admin",
                "/health/%2e%2e/admin",
                "/health%2f..%2fadmin",
                "/health\\..\\admin",
                "/admin%00",
                "/admin%20",
                "/admin%",
                "/admin%zz",
                "/admin#x",
                "/;/admin",
                "/api/../admin",
                "/%c0%ae%c0%ae/admin")) {
            try (RawCall stranger = raw("GET", path);
                    RawCall member = raw("GET", path, cookie)) {
                assertThat(stranger.status()).as("%s, anonymous", path).isIn(400, 401, 404);
                assertThat(member.status()).as("%s, without the role", path).isIn(400, 401, 403, 404);
            }
        }
    }

    @Test
    void corsPreflightIsNotRefusedAndCostsNoCall() {
        for (String path : List.of("/products", "/api/me")) {
            int status = withCookie(user.sessionCookie())
                    .header("Origin", "https://elsewhere.example.test")
                    .header("Access-Control-Request-Method", "POST")
                    .options(path)
                    .statusCode();

            // The samples allow no other origin, and each framework says so in its own way.
            assertThat(status).as(path).isIn(200, 204, 403, 404, 405);
        }
        assertThat(calls()).isEmpty();
    }

    @Test
    void callDressedAsAPreflightIsStillGuarded() {
        given().header("Origin", app.origin())
                .header("Access-Control-Request-Method", "GET")
                .get("/private")
                .then()
                .statusCode(401);
    }
}
