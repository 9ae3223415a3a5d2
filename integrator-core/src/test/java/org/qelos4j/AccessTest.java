package org.qelos4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.qelos4j.Result.PROCEED;
import static org.qelos4j.TestRequest.get;
import static org.qelos4j.TestRequest.post;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qelos4j.spi.Reply;

class AccessTest extends PipelineFixture {
    @Test
    void requireAuthGuardsAllButWhatIsOpened() {
        configure(
                "require-auth=true",
                "skip-paths=/health",
                "routes.public=/,/docs",
                "routes.protected=/docs/internal,/health/detail",
                "routes.guest-only=/join",
                "login-url=/login");
        for (String open : List.of("/", "/health", "/docs/a", "/join", "/login")) {
            assertThat(send(get(open)).status()).as(open).isEqualTo(PROCEED);
        }
        for (String guarded :
                List.of("/other", "/healthcare", "/docs/internal/a", "/health/detail", "/docs/../x", "/docs;a")) {
            Result result = send(get(guarded));
            assertThat(result.body()).as(guarded).isEqualTo("{\"code\":\"UNAUTHORIZED\"}");
            assertThat(result.header("WWW-Authenticate")).isEqualTo("Bearer");
        }
    }

    @Test
    void anOddPathIsGuardedIfAnyReadingIs() {
        configure("routes.protected=/admin", "skip-paths=/public");
        for (String path : List.of(
                "/admin;x=1",
                "//admin",
                "/public/..;/admin",
                "/%61dmin",
                "/public/%2e%2e/admin",
                "/public\\..\\admin",
                "/%2561dmin")) {
            assertThat(send(get(path)).status()).as(path).isEqualTo(401);
            assertThat(send(get("/shop" + path).under("/shop")).status())
                    .as(path)
                    .isEqualTo(401);
        }
    }

    @Test
    void tenantAndWorkspaceRolesNeverMix() {
        configure("routes.roles=/admin=admin,/team=workspace:admin");
        String impostor =
                qelos.addUser("eve@example.test", "admin", "workspace:admin").sessionCookie();
        assertThat(send(get("/admin").cookie(ada.sessionCookie())).code()).isEqualTo("FORBIDDEN");
        assertThat(send(get("/team").cookie(ada.sessionCookie())).status()).isEqualTo(PROCEED);
        assertThat(send(get("/admin").cookie(impostor)).status()).isEqualTo(PROCEED);
        assertThat(send(get("/team").cookie(impostor)).code()).isEqualTo("WORKSPACE_REQUIRED");
    }

    @Test
    void aPageLoadGoesToTheLoginPageAndAUserLeavesIt() {
        configure("routes.protected=/private", "routes.guest-only=/login", "login-url=/login", "home-url=/start");
        assertThat(send(get("/shop/private?a=1").under("/shop").with("Accept", "text/html"))
                        .header("Location"))
                .isEqualTo("/shop/login?returnTo=%2Fshop%2Fprivate%3Fa%3D1");
        assertThat(send(get("//private").with("Accept", "text/html")).header("Location"))
                .isEqualTo("/login");
        assertThat(send(get("/login").cookie(ada.sessionCookie())).header("Location"))
                .isEqualTo("/start");
    }

    @Test
    void aCrossSiteWriteIsRefusedOnlyWhereABrowserAddsTheCredential() {
        configure("auth-path=/auth", "csrf.trusted-origins=https://Friend.test:443");
        String cookie = ada.sessionCookie();
        for (TestRequest refused : List.of(
                post("/x").cookie(cookie).with("Sec-Fetch-Site", "same-site"),
                post("/x").cookie(cookie).with("Origin", "null"),
                post("/x").cookie(cookie).with("Origin", "http://app.example.test"),
                post("/auth/login").with("Origin", "https://evil.test"),
                post("/api/SignIn/").with("Origin", "https://evil.test"))) {
            assertThat(send(refused).code()).isEqualTo("CSRF_REJECTED");
        }
        assertThat(qelos.calls().count()).isZero();
        for (TestRequest allowed : List.of(
                post("/x").cookie(cookie),
                post("/x").cookie(cookie).with("Origin", "https://app.example.test"),
                post("/x").cookie(cookie).with("Sec-Fetch-Site", "cross-site").with("Origin", "https://friend.test"),
                post("/x").bearer(ada.accessToken()).with("Sec-Fetch-Site", "cross-site"),
                get("/x").cookie(cookie).with("Sec-Fetch-Site", "cross-site"))) {
            assertThat(send(allowed).userId()).isEqualTo(ada.id());
        }
    }

    @Test
    void anUncaughtSdkExceptionHasItsStatus() {
        Result result = as(ada.sessionCookie());
        int[][] answers = {{401, 401}, {403, 403}, {404, 404}, {406, 422}, {429, 429}, {500, 502}, {504, 503}};
        for (int[] answer : answers) {
            qelos.on("POST", "/api/thing").times(1).respond(answer[0]);
            Throwable failure = catchThrowable(
                    () -> result.context().sdk().request("POST", "/api/thing").as(Object.class));
            Reply.Whole reply = result.outcome().exchange().replyTo(failure).orElseThrow();
            assertThat(reply.status()).isEqualTo(answer[1]);
            assertThat(reply.body()).contains("\"code\":", "\"message\":");
        }
        Throwable refused =
                catchThrowable(() -> result.context().sdk().entities("products").remove("ALL"));
        assertThat(result.outcome().exchange().replyTo(refused).orElseThrow().status())
                .isEqualTo(400);
        assertThat(result.outcome().exchange().replyTo(new IllegalStateException()))
                .isEmpty();
    }
}
