package org.qelos4j.micronaut;

import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.net.http.HttpResponse;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.qelos4j.testkit.FakeUser;

/** An app with Micronaut Security, a meter registry and a context path. */
class SecurityTest {
    private static TestApp app;

    @BeforeAll
    static void start() {
        app = new TestApp(Map.of(
                "micronaut.security.enabled", true, "micronaut.server.context-path", "/shop", "qelos.cache.ttl", 0));
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    @BeforeEach
    void reset() {
        app.qelos.clearFaults();
        app.qelos.calls().clear();
    }

    @Test
    void securedKnowsTheUserFromOneLookup() {
        FakeUser user = app.user();

        HttpResponse<String> response = app.get("/shop/secured/name", "Cookie", user.agedSessionCookie());

        assertThat(response.body()).isEqualTo(user.id());
        assertThat(response.headers().allValues("Set-Cookie")).hasSize(1);
        assertThat(app.qelos.calls().count("GET", "/api/me")).isEqualTo(1);
        assertThat(app.get("/shop/secured/name").statusCode()).isEqualTo(401);
    }

    @Test
    void tenantAndWorkspaceRolesDoNotMix() {
        FakeUser admin = app.user("admin");
        FakeUser workspaceAdmin = app.user().activeIn("Acme", "admin");

        assertThat(app.get("/shop/secured/admin", admin).statusCode()).isEqualTo(200);
        assertThat(app.get("/shop/secured/admin", workspaceAdmin).statusCode()).isEqualTo(403);
        assertThat(app.get("/shop/secured/workspace-admin", admin).statusCode()).isEqualTo(403);
        assertThat(app.get("/shop/secured/workspace-admin", workspaceAdmin).statusCode())
                .isEqualTo(200);
    }

    @Test
    void requireUserIsEnoughAloneAndOpensNothingElse() {
        FakeUser member = app.user().activeIn("Acme");

        assertThat(app.get("/shop/needs/user", member).statusCode()).isEqualTo(200);
        assertThat(app.get("/shop/needs/user", "X-Robot", "r2").statusCode()).isEqualTo(401);
        assertThat(app.get("/shop/whoami", member).statusCode()).isEqualTo(403);
        assertThat(app.get("/shop/secured/twice", member).statusCode()).isEqualTo(403);
        assertThat(app.get("/shop/secured/twice", app.user("admin")).statusCode())
                .isEqualTo(403);
        assertThat(app.get("/shop/secured/twice", app.user("admin").activeIn("Acme"))
                        .statusCode())
                .isEqualTo(200);
    }

    @Test
    void anOutageIs503UnlessTheRouteOrAnotherMechanismLetsTheCallerIn() {
        String cookie = app.user().sessionCookie();
        app.qelos.on("GET", "/api/me").respond(500);

        HttpResponse<String> refused =
                app.get("/shop/secured/name", "Cookie", cookie, "Origin", TestApp.TRUSTED_ORIGIN);

        assertThat(refused.statusCode()).isEqualTo(503);
        assertThat(refused.body()).contains("QELOS_UNAVAILABLE");
        assertThat(refused.headers().map()).containsKeys("retry-after", "access-control-allow-origin");
        assertThat(app.get("/shop/secured/anyone", "Cookie", cookie).statusCode())
                .isEqualTo(200);
        assertThat(app.get("/shop/secured/name", "Cookie", cookie, "X-Robot", "r2")
                        .body())
                .isEqualTo("r2");
    }

    @Test
    void theProxyAndSignInStayReachableInsideTheContextPath() {
        FakeUser user = app.user();
        String login = "{\"username\":\"" + user.username() + "\",\"password\":\"" + user.password() + "\"}";

        assertThat(app.post("/api/signin", login).statusCode()).isGreaterThanOrEqualTo(400);
        assertThat(app.post("/auth/login", login).statusCode()).isGreaterThanOrEqualTo(400);
        assertThat(app.qelos.calls().count()).isZero();

        assertThat(app.post("/shop/api/signin", login).statusCode()).isEqualTo(200);
        assertThat(app.post("/shop/auth/login", login)
                        .headers()
                        .firstValue("Set-Cookie")
                        .orElseThrow())
                .contains("Path=/shop");
        assertThat(app.preflight("/shop/api/me", "POST", TestApp.TRUSTED_ORIGIN).statusCode())
                .isEqualTo(200);
    }

    @Test
    void aRegistryGetsTheMeters() {
        Counter lookups = app.bean(MeterRegistry.class)
                .get("qelos.lookups")
                .tag("result", "authenticated")
                .counter();
        double before = lookups.count();

        app.get("/shop/secured/name", app.user());

        assertThat(lookups.count()).isEqualTo(before + 1);
    }
}
