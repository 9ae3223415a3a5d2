package org.qelos4j.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qelos4j.spring.Browser.FORM;
import static org.qelos4j.spring.Browser.JSON;
import static org.qelos4j.spring.Browser.as;

import io.micrometer.core.instrument.MeterRegistry;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.qelos4j.QelosContext;
import org.qelos4j.QelosEvent;
import org.qelos4j.spring.Browser.Answer;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class MvcTest {
    private static final String MULTIPART =
            "--Xy\r\nContent-Disposition: form-data; name=\"f\"; filename=\"a\"\r\n\r\nbytes\r\n--Xy--\r\n";
    private static final String MULTIPART_TYPE = "Content-Type: multipart/form-data; boundary=Xy";

    @AutoClose
    final FakeQelos qelos = FakeQelos.start();

    @AutoClose
    final RunningApp app = new RunningApp(
            MvcApp.class,
            "qelos.app-url=" + qelos.url(),
            "qelos.timeout.identity=15s",
            "qelos.auth-path=/auth",
            "qelos.routes.protected[0]=/locked",
            "server.tomcat.threads.max=2",
            "server.tomcat.threads.min-spare=1",
            "spring.mvc.hiddenmethod.filter.enabled=true",
            "management.endpoints.web.base-path=/api/manage",
            "logging.level.org.apache.catalina.core=off");

    private final Browser browser = app.browser;
    private final FakeUser ada =
            qelos.addUser("ada@example.test", "editor").memberOf("Side", "user").activeIn("Acme", "admin");
    private final FakeUser bob = qelos.addUser("bob@example.test").activeIn("Acme", "admin");
    private final FakeUser loner = qelos.addUser("loner@example.test", "editor");

    @BeforeEach
    void forgetEarlierCalls() {
        qelos.clearFaults();
        qelos.calls().clear();
    }

    @Test
    void requireUserAppliesWhereverItIsDeclared() {
        for (String place : List.of("method", "meta", "interface", "interface-method", "both")) {
            String path = "/guard/" + place;
            assertThat(browser.get(path).text()).as(path).startsWith("401").contains("UNAUTHORIZED");
            assertThat(browser.get(path, as(bob)).text())
                    .as(path)
                    .startsWith("403")
                    .contains("FORBIDDEN");
            assertThat(browser.get(path, as(ada)).text()).as(path).isEqualTo("200 in");
        }
        assertThat(browser.get("/guard/both", as(ada), "X-Team: Side").status()).isEqualTo(403);
    }

    @Test
    void parametersComeFromTheContext() {
        assertThat(browser.get("/args/user", as(ada)).body()).isEqualTo(ada.id());
        assertThat(browser.get("/args/optional", as(ada)).body()).isEqualTo(ada.id() + " Acme");
        assertThat(browser.get("/args/optional").body()).isEqualTo("- -");
        assertThat(browser.get("/args/nullable").body()).isEqualTo("-");
        assertThat(browser.get("/args/workspace", as(ada), "X-Team: Side").body())
                .isEqualTo("Side");
        assertThat(browser.get("/args/workspace", as(loner)).text())
                .startsWith("403")
                .contains("WORKSPACE_REQUIRED");
    }

    @Test
    void requestDataNeverFillsAParameter() {
        String path = "/args/bound?_id=forged&team=forged";
        String forged = "{\"_id\":\"forged\"}";

        assertThat(browser.send("POST", path, forged, JSON).status()).isEqualTo(401);
        assertThat(browser.send("POST", path, forged, JSON, as(ada)).body())
                .isEqualTo(ada.id() + " " + ada.id() + " Acme");
        assertThat(browser.get("/args/optional?user=forged&_id=forged").body()).isEqualTo("- -");
    }

    @Test
    void appsOwnRoutesWinAndKeepTheirErrors() {
        assertThat(browser.get("/api/own/1", as(ada)).body()).isEqualTo("AUTHENTICATED");
        assertThat(browser.get("/api/functional", as(ada)).body()).isEqualTo(ada.id());
        qelos.calls().clear();

        assertThat(browser.send("POST", "/api/own/1", "").status()).isEqualTo(405);
        assertThat(browser.send("POST", "/api/functional", "").status()).isEqualTo(404);
        assertThat(browser.get("/api/manage/health").body()).contains("UP");
        assertThat(browser.send("POST", "/api/manage/health", "").status()).isEqualTo(405);
        assertThat(browser.get("/api/assets/missing.css").status()).isEqualTo(404);
        assertThat(browser.send("POST", "/api/upload", MULTIPART, MULTIPART_TYPE, "X-Needed: 1")
                        .body())
                .isEqualTo("bytes");
        assertThat(browser.send("POST", "/api/upload", MULTIPART, MULTIPART_TYPE)
                        .status())
                .isEqualTo(404);
        assertThat(qelos.calls().list()).isEmpty();
    }

    @Test
    void filterMaySendAnApiPathToAHandler() {
        assertThat(browser.send("POST", "/api/old-upload", MULTIPART, MULTIPART_TYPE, "X-Needed: 1")
                        .text())
                .isEqualTo("200 bytes");
    }

    @Test
    void routeAddedAfterStartUpWinsToo() throws Exception {
        assertThat(browser.get("/api/late").status()).isEqualTo(404);
        var mapping = app.context.getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class);
        mapping.registerMapping(
                RequestMappingInfo.paths("/api/late")
                        .options(mapping.getBuilderConfiguration())
                        .build(),
                new MvcApp.Arguments(),
                MvcApp.Arguments.class.getDeclaredMethod("own", QelosContext.class));

        assertThat(browser.get("/api/late").body()).isEqualTo("ANONYMOUS");
        assertThat(qelos.calls().count("GET", "/api/late")).isEqualTo(1);
    }

    @Test
    void bodiesReachQelosUntouchedThoughFiltersReadThem() {
        qelos.route("*", "/api/echo", call -> call.respond(200, call.body().readAllBytes()));
        String form = "b=caf%C3%A9+x&a=%2B&_method=DELETE&empty";
        String longForm = "b=2&a=" + "x".repeat(3_000_000);

        for (String method : List.of("POST", "PUT", "PATCH", "DELETE")) {
            assertThat(browser.send(method, "/api/echo", form, FORM).body()).isEqualTo(form);
            assertThat(qelos.calls().last().method()).isEqualTo(method);
            assertThat(browser.send(method, "/api/echo", longForm, FORM).body().equals(longForm))
                    .isTrue();
            assertThat(browser.send(method, "/api/echo", MULTIPART, MULTIPART_TYPE)
                            .body())
                    .isEqualTo(MULTIPART);
        }
        assertThat(browser.send("POST", "/api/echo", "b=seen&c=%zz", FORM).header("X-Field"))
                .containsExactly("seen");
    }

    @Test
    void signInFormWorksBehindFiltersThatReadIt() {
        Answer answer =
                browser.send("POST", "/auth/login", "username=ada%40example.test&password=" + ada.password(), FORM);

        assertThat(answer.status()).isEqualTo(303);
        assertThat(answer.cookies()).anyMatch(cookie -> cookie.startsWith(qelos.sessionCookieName() + "=ey"));
    }

    @Test
    void refusalsAndProxiedRepliesKeepTheAppsCorsHeaders() {
        Map.of(
                        "/guard/method", MvcApp.PARTNER,
                        "/locked/by-rule", MvcApp.PARTNER,
                        "/api/me", MvcApp.PARTNER,
                        "/locked/annotated", "https://annotated.example.test",
                        "/locked/filtered/x", "https://filter.example.test")
                .forEach((path, origin) -> {
                    Answer answer = browser.get(path, "Origin: " + origin);
                    assertThat(answer.status()).as(path).isEqualTo(401);
                    assertThat(answer.header("Access-Control-Allow-Origin"))
                            .as(path)
                            .containsExactly(origin);
                });
        Answer stranger = browser.get("/locked/by-rule", "Origin: https://filter.example.test");
        assertThat(stranger.text()).startsWith("401").contains("UNAUTHORIZED");
        assertThat(stranger.header("Access-Control-Allow-Origin")).isEmpty();

        for (String path : List.of("/guard/interface", "/locked/by-rule", "/api/me")) {
            Answer preflight = browser.send(
                    "OPTIONS", path, "", "Origin: " + MvcApp.PARTNER, "Access-Control-Request-Method: GET");
            assertThat(preflight.header("Access-Control-Allow-Origin")).as(path).containsExactly(MvcApp.PARTNER);
        }
    }

    @Test
    void preflightNeverRunsAHandlerThatTakesAnyMethod() {
        Answer answer = browser.send(
                "OPTIONS", "/locked/any-method", "", "Origin: " + MvcApp.PARTNER, "Access-Control-Request-Method: GET");

        assertThat(answer.text()).isEqualTo("200 ");
    }

    @Test
    void sdkExceptionsAreMappedUnlessAnAdviceTakesThem() {
        for (String path : List.of("/fail/sdk", "/fail/later")) {
            qelos.on("GET", "/api/flaky").times(1).respond(403, "{}");
            assertThat(browser.get(path, as(ada)).text()).startsWith("403").contains("\"code\"");
            qelos.on("GET", "/api/flaky").times(1).respond(404, "{}");
            assertThat(browser.get(path, as(ada)).text()).isEqualTo("410 gone for " + ada.id());
        }
        assertThat(browser.get("/fail/reset").text()).startsWith("503").contains("QELOS_UNAVAILABLE");
        assertThat(browser.get("/async/service").status()).isEqualTo(401);
    }

    @Test
    void userAndRotatedCookieSurviveEveryKindOfReply() {
        for (String path : List.of(
                "/async/service",
                "/async/method",
                "/async/callable",
                "/async/deferred",
                "/async/stream",
                "/async/events",
                "/fail/bug",
                "/fail/status")) {
            qelos.calls().clear();
            Answer answer = browser.get(path, "Cookie: " + ada.agedSessionCookie());

            assertThat(answer.body()).as(path).contains(ada.id()).doesNotContain("anonymous", "none");
            assertThat(answer.cookies()).as(path).singleElement().asString().startsWith(qelos.sessionCookieName());
            assertThat(qelos.calls().count("GET", "/api/me")).as(path).isEqualTo(1);
        }
        assertThat(browser.get("/redirect", "Cookie: " + ada.agedSessionCookie())
                        .cookies())
                .hasSize(2)
                .contains("own=1");
    }

    @Test
    void noPooledThreadKeepsAUser() {
        for (String path :
                List.of("/async/method", "/async/callable", "/async/deferred", "/async/stream", "/fail/bug")) {
            browser.get(path, as(ada));

            for (Executor pool : List.of(MvcApp.Pooled.WORKER, app.context.getBean("taskExecutor", Executor.class))) {
                assertThat(CompletableFuture.supplyAsync(MvcApp::current, pool).join())
                        .isEqualTo("none");
            }
            for (int i = 0; i < 4; i++) {
                assertThat(browser.get("/args/optional").header("X-Leftover")).containsExactly("none");
            }
        }
    }

    @Test
    void hookListenerAndRegistryBeansArePickedUp() {
        Answer answer =
                browser.get("/args/user", "Cookie: " + ada.expiredTokenPair().cookies());

        assertThat(answer.cookies()).containsExactly("refreshed=yes");
        assertThat(app.context.getBean(MvcApp.Audit.class).heard).contains(QelosEvent.Type.REFRESHED);
        assertThat(app.context
                        .getBean(MeterRegistry.class)
                        .get("qelos.lookups")
                        .tag("result", "authenticated")
                        .counter()
                        .count())
                .isPositive();
    }
}
