package org.qelos4j.quarkus.test;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.QuarkusUnitTest;
import io.quarkus.test.common.http.TestHTTPResource;
import jakarta.inject.Inject;
import java.net.URI;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;

/** What holds under Quarkus Security, whether authentication is proactive or not. */
abstract class SecurityCases {
    private static final List<String> GUARDED = List.of("/anyone", "/admin", "/by-policy", "/qelos-only");

    @TestHTTPResource
    URI app;

    @Inject
    FakeQelos qelos;

    Browser browser;
    FakeUser ada;

    static QuarkusUnitTest app(String moreSettings) {
        return new QuarkusUnitTest()
                .withApplicationRoot(jar -> jar.addClasses(
                        SecurityCases.class, Browser.class, StandIn.class, SecuredResource.class, OtherSecurity.class))
                .withConfiguration(moreSettings + """

                        quarkus.qelos.devservices.enabled=false
                        quarkus.http.auth.permission.team.paths=/by-policy
                        quarkus.http.auth.permission.team.policy=team
                        quarkus.http.auth.policy.team.roles-allowed=workspace:admin
                        quarkus.http.auth.permission.qelos.paths=/qelos-only,/api/*,/auth/*
                        quarkus.http.auth.permission.qelos.policy=authenticated
                        quarkus.http.auth.permission.qelos.auth-mechanism=qelos
                        """);
    }

    @BeforeEach
    void signUp() {
        browser = new Browser(app);
        ada = qelos.addUser(UUID.randomUUID() + "@example.test", "editor").activeIn("Acme", "admin");
        qelos.calls().clear();
    }

    @AfterEach
    void clearFaults() {
        qelos.clearFaults();
    }

    @Test
    void identityComesFromOneLookupAndIsAugmented() {
        assertThat(browser.get("/anyone", ada).body())
                .isEqualTo(ada.id() + " [editor, extra, workspace:admin] AUTHENTICATED");
        assertThat(qelos.calls().count("GET", "/api/me")).isEqualTo(1);
    }

    @Test
    void tenantAndWorkspaceRolesNeverMix() {
        FakeUser admin = qelos.addUser(UUID.randomUUID() + "@example.test", "admin");

        assertThat(browser.get("/admin", admin).body()).isEqualTo(admin.id());
        assertThat(browser.get("/admin", ada).statusCode()).isEqualTo(403);
        for (String path : List.of("/team", "/by-policy")) {
            assertThat(browser.get(path, ada).statusCode()).as(path).isEqualTo(200);
            assertThat(browser.get(path, admin).statusCode()).as(path).isEqualTo(403);
        }
    }

    @Test
    void strangersGetTheAppsOwnChallengeOrTheLoginPage() {
        for (String path : GUARDED) {
            HttpResponse<String> call = browser.get(path);
            assertThat(call.statusCode()).as(path).isEqualTo(401);
            assertThat(call.headers().allValues("WWW-Authenticate"))
                    .as(path)
                    .containsExactly(path.equals("/qelos-only") ? "Bearer" : "Robot");

            HttpResponse<String> page = browser.get(path, "Accept", "text/html, */*");
            assertThat(page.statusCode()).as(path).isEqualTo(302);
            assertThat(page.headers().firstValue("Location").orElseThrow()).contains("/login?returnTo=");
        }
    }

    @Test
    void outageIs503() {
        qelos.onAnyCall().respond(500);
        for (String path : GUARDED) {
            HttpResponse<String> reply = browser.get(path, ada);
            assertThat(reply.statusCode()).as(path).isEqualTo(503);
            assertThat(reply.headers().firstValue("Retry-After")).as(path).isPresent();
        }
        qelos.clearFaults();
        assertThat(browser.get("/anyone", ada).statusCode()).isEqualTo(200);
    }

    @Test
    void otherMechanismsKeepWorking() {
        assertThat(browser.get("/anyone", "Authorization", "Bearer robot").body())
                .isEqualTo("robot [] ANONYMOUS");
        assertThat(browser.get("/anyone", "Authorization", "Bearer " + ada.accessToken())
                        .body())
                .startsWith(ada.id());
        assertThat(browser.get("/qelos-only", "Authorization", "Bearer robot").statusCode())
                .isEqualTo(401);
        assertThat(browser.get("/qelos-only", ada).statusCode()).isEqualTo(200);
    }

    @Test
    void theAppsOwnCredentialWinsOverAQelosCookie() {
        assertThat(browser.get("/anyone", "Authorization", "Bearer robot", "Cookie", ada.sessionCookie())
                        .body())
                .startsWith("robot ");
    }

    @Test
    void proxyAndSignInStayReachableUnderAPolicy() {
        String login = "{\"username\":\"%s\",\"password\":\"%s\"}".formatted(ada.username(), ada.password());
        for (String path : List.of("/auth/login", "/api/signin")) {
            HttpResponse<String> reply =
                    browser.send("POST", path, BodyPublishers.ofString(login), "Content-Type", "application/json");
            assertThat(reply.statusCode()).as(path).isEqualTo(200);
            assertThat(reply.headers().allValues("Set-Cookie"))
                    .as(path)
                    .anyMatch(cookie -> cookie.startsWith(qelos.sessionCookieName()));
        }
    }

    @Test
    void rotatedCookieSurvivesARefusal() {
        HttpResponse<String> refusal = browser.get("/admin", "Cookie", ada.agedSessionCookie());

        assertThat(refusal.statusCode()).isEqualTo(403);
        assertThat(refusal.headers().allValues("Set-Cookie")).hasSize(1);
    }
}
