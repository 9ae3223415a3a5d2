package org.qelos4j.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qelos4j.spring.Browser.FORM;
import static org.qelos4j.spring.Browser.as;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.qelos4j.spring.Browser.Answer;
import org.qelos4j.testkit.Call;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SecurityTest {
    private static final String STAFF = "Authorization: Basic c3RhZmY6cGFzcw==";

    @AutoClose
    final FakeQelos qelos = FakeQelos.start();

    @AutoClose
    final RunningApp app = new RunningApp(
            SecurityApp.class,
            "qelos.app-url=" + qelos.url(),
            "qelos.timeout.identity=15s",
            "qelos.auth-path=/auth",
            "qelos.login-url=/welcome",
            "qelos.routes.protected=/locked");

    private final Browser browser = app.browser;
    private final FakeUser ada = qelos.addUser("ada@example.test", "editor").activeIn("Acme", "admin");
    private final FakeUser bob = qelos.addUser("bob@example.test").activeIn("Acme", "user");

    @BeforeEach
    void forgetEarlierCalls() {
        qelos.clearFaults();
        qelos.calls().clear();
    }

    @Test
    void rolesAndPrincipalWorkWithNoSession() {
        for (String path : List.of("/name", "/mixed/name", "/editors", "/open/team", "/open/principal")) {
            Answer answer = browser.get(path, as(ada));
            assertThat(answer.text()).as(path).isEqualTo("200 " + ada.id());
            assertThat(answer.cookies()).as(path).isEmpty();
        }
        assertThat(browser.get("/open/principal").body()).isEqualTo("nobody");
    }

    @Test
    void missingRoleIs403AndTheTwoKindsNeverMix() {
        Map.of("/editors", bob, "/open/team", bob, "/open/tenant", ada, "/mixed/tenant", ada)
                .forEach((path, user) -> assertThat(browser.get(path, as(user)).text())
                        .as(path)
                        .isEqualTo("403 {\"code\":\"FORBIDDEN\"}"));
    }

    @Test
    void aloneQelosAnswersStrangersWithNoSession() {
        for (String path : List.of("/name", "/open/team", "/locked")) {
            Answer call = browser.get(path, "Origin: " + MvcApp.PARTNER);
            assertThat(call.text()).as(path).startsWith("401").contains("UNAUTHORIZED");
            assertThat(call.header("Access-Control-Allow-Origin")).as(path).containsExactly(MvcApp.PARTNER);

            Answer page = browser.get(path, "Accept: text/html");
            assertThat(page.header("Location")).singleElement().asString().startsWith("/welcome?returnTo=");
            assertThat(page.cookies()).isEmpty();
        }
    }

    @Test
    void otherSignInMethodsKeepWorkingAndWin() {
        assertThat(browser.get("/mixed/name", STAFF).body()).isEqualTo("staff");
        assertThat(browser.get("/mixed/name", STAFF, as(ada)).body()).isEqualTo("staff");
        assertThat(browser.get("/mixed/name", "Accept: text/html").header("Location"))
                .singleElement()
                .asString()
                .endsWith("/login");
    }

    @Test
    void outageIs503InEitherChain() {
        for (String path : List.of("/name", "/open/team", "/mixed/name")) {
            qelos.on("GET", "/api/me").times(1).respond(500);
            Answer answer = browser.get(path, as(ada), "Accept: text/html");

            assertThat(answer.text()).as(path).startsWith("503").contains("QELOS_UNAVAILABLE");
            assertThat(answer.header("Retry-After")).isNotEmpty();
            assertThat(browser.get(path, as(ada)).status()).isEqualTo(200);
        }
    }

    @Test
    void filterBridgeAndInterceptorShareOneLookupAndOneCookie() {
        Answer answer = browser.get("/all-three", "Cookie: " + ada.agedSessionCookie());

        assertThat(answer.text()).isEqualTo("200 " + ada.id());
        assertThat(answer.cookies()).singleElement().asString().startsWith(qelos.sessionCookieName());
        assertThat(qelos.calls().list()).extracting(Call::path).containsExactlyInAnyOrder("/api/me", "/api/workspaces");
    }

    @Test
    void errorsKeepTheirStatus() {
        assertThat(browser.get("/conflict", as(ada)).text()).startsWith("409").contains("Conflict");
        assertThat(browser.get("/open/conflict").status()).isEqualTo(409);
    }

    @Test
    void everyWriteMeetsOneOfTheTwoCsrfChecks() {
        for (String path : List.of("/name", "/mixed/name")) {
            Answer own = browser.send("POST", path, "a=1", FORM, as(ada), "Sec-Fetch-Site: same-origin");
            assertThat(own.text()).isEqualTo("200 " + ada.id());
            assertThat(own.cookies()).isEmpty();
            assertThat(browser.send("POST", path, "a=1", FORM, as(ada), "Sec-Fetch-Site: cross-site")
                            .text())
                    .startsWith("403")
                    .contains("CSRF_REJECTED");
        }
        assertThat(browser.send("POST", "/mixed/name", "a=1", FORM, STAFF).status())
                .isEqualTo(403);
    }

    @Test
    void proxyAndSignInNeedNoRuleAndNoToken() {
        qelos.route("POST", "/api/echo", call -> call.respond(200, call.body().readAllBytes()));

        assertThat(browser.send("POST", "/api/echo", "b=2&a=%2B", FORM).text()).isEqualTo("200 b=2&a=%2B");
        assertThat(qelos.calls().count()).isEqualTo(1);
        assertThat(browser.send("POST", "/api/echo", "a=1", FORM, as(ada), "Sec-Fetch-Site: cross-site")
                        .body())
                .contains("CSRF_REJECTED");
        assertThat(browser.send("POST", "/auth/login", "username=ada%40example.test&password=" + ada.password(), FORM)
                        .header("Location"))
                .containsExactly("/");
    }
}
