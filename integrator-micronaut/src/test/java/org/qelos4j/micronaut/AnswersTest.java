package org.qelos4j.micronaut;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qelos4j.QelosEvent;
import org.qelos4j.micronaut.app.AnswersController;
import org.qelos4j.micronaut.app.Extensions;
import org.qelos4j.testkit.FakeUser;

class AnswersTest {
    private static final String COUNT = "/api/blueprints/**";

    private final TestApp app = TestApp.shared();
    private final FakeUser user = app.user().activeIn("Answers", "admin");

    @ParameterizedTest
    @CsvSource({
        "/answers/redirect, 303",
        "/answers/broken, 500",
        "/answers/flux, 200",
        "/answers/failing-stream?gone=true, 410",
        "/answers/failing-stream?gone=false, 500",
        "/both/interface, 403",
        "/no, 404"
    })
    void aRotatedCookieLeavesOnceOnEveryStatus(String path, int status) {
        HttpResponse<String> response = app.get(path, "Cookie", user.agedSessionCookie());

        assertThat(response.statusCode()).isEqualTo(status);
        assertThat(cookieNames(response)).containsOnlyOnce("qlt_0");
        assertThat(response.headers().allValues("Cache-Control")).containsExactly("private, no-store");
    }

    @Test
    void itSitsBesideTheAppsOwnCookieAndOutlivesAFilterThatReplacesTheResponse() {
        assertThat(cookieNames(app.get("/answers/redirect", "Cookie", user.agedSessionCookie())))
                .containsExactlyInAnyOrder("own", "qlt_0");
        assertThat(cookieNames(app.get("/whoami", "Cookie", user.agedSessionCookie(), "X-Replace", "1")))
                .containsExactly("qlt_0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"blocking", "future", "mono", "flux"})
    void aCookieFromTheHandlersOwnCallLeavesToo(String route) {
        app.qelos.on("GET", COUNT).respond(200, Map.of("Set-Cookie", "qlt_0=new; Path=/api"), "{\"count\":3}");

        HttpResponse<String> response = app.get("/answers/" + route, user);

        assertThat(response.body()).startsWith("counted 3");
        assertThat(response.headers().allValues("Set-Cookie"))
                .singleElement()
                .asString()
                .startsWith("qlt_0=new");
    }

    @ParameterizedTest
    @ValueSource(strings = {"blocking", "future", "mono", "flux", "json?items=1"})
    void anUncaughtSdkExceptionIsAnswered(String route) {
        app.qelos.on("GET", COUNT).respond(403, "{\"message\":\"no café\"}");

        HttpResponse<String> response =
                app.get("/answers/" + route, "Cookie", user.agedSessionCookie(), "Origin", TestApp.TRUSTED_ORIGIN);

        assertThat(response.statusCode()).isEqualTo(403);
        assertThat(response.headers().map()).containsKeys("set-cookie", "access-control-allow-origin");
        assertThat(response.headers().allValues("Content-Type")).containsExactly("application/json");
        assertThat(response.body()).startsWith("{\"code\":").contains("no café");
    }

    @Test
    void theAppsStreamsStayWholeAndEndWhenTheClientLeaves() throws Exception {
        assertThat(app.get("/answers/json?items=0", user).body()).isEqualTo("[]");
        assertThat(app.get("/answers/json?items=2", user).body()).isEqualTo("[{\"i\":0},{\"i\":1}]");
        assertThat(app.get("/answers/json?items=5000", user).body()).endsWith("{\"i\":4999}]");

        try (InputStream ticks = TestApp.CLIENT
                .send(app.request("/answers/ticks").build(), HttpResponse.BodyHandlers.ofInputStream())
                .body()) {
            assertThat(ticks.readNBytes(10)).asString().isEqualTo("data: tick");
        }
        app.bean(AnswersController.class).ticksCancelled.get(10, TimeUnit.SECONDS);
    }

    @Test
    void theAppsOwnErrorRoutesWinAndKnowTheUser() {
        app.qelos.on("GET", COUNT).respond(429, Map.of("Retry-After", "3600"), "");

        assertThat(app.get("/answers/blocking", user).body()).isEqualTo("the app's own");
        assertThat(app.get("/answers/broken", user).body()).isEqualTo("sorry " + user.id() + " " + user.id());
    }

    @Test
    void theAppsHookAndListenerArePickedUp() {
        assertThat(cookieNames(
                        app.get("/user", "Cookie", user.expiredTokenPair().cookies())))
                .containsExactlyInAnyOrder("q_access_token", "q_refresh_token", "refreshed");
        assertThat(app.bean(Extensions.Audit.class).events)
                .anyMatch(event -> event.type() == QelosEvent.Type.AUTHENTICATED
                        && event.userId().orElseThrow().equals(user.id()));
    }

    @Test
    void aResolverThatThrowsFailsTheRequest() {
        String cookie = user.sessionCookie();

        assertThat(app.get("/whoami", "Cookie", cookie, "X-Break-Resolver", "fresh")
                        .statusCode())
                .isEqualTo(500);
        assertThat(app.get("/whoami", "Cookie", cookie, "X-Break-Resolver", "cached")
                        .statusCode())
                .isEqualTo(500);
    }

    private static List<String> cookieNames(HttpResponse<?> response) {
        return response.headers().allValues("Set-Cookie").stream()
                .map(cookie -> cookie.substring(0, cookie.indexOf('=')))
                .toList();
    }
}
