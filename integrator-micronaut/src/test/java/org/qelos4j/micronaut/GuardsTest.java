package org.qelos4j.micronaut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qelos4j.testkit.FakeUser;

@Timeout(30)
class GuardsTest {
    private final TestApp app = TestApp.shared();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "class-and-method",
                "placeholder",
                "class-and-meta",
                "two-metas",
                "meta-and-direct",
                "interface",
                "inherited"
            })
    void everyAnnotationApplies(String route) {
        String path = "/both/" + route;

        assertThat(app.get(path).statusCode()).isEqualTo(401);
        assertThat(app.get(path, app.user("a")).statusCode()).isEqualTo(403);
        assertThat(app.get(path, app.user("b")).statusCode()).isEqualTo(403);
        assertThat(app.get(path, app.user("a", "b")).statusCode()).isEqualTo(200);
    }

    @Test
    void workspaceAttributesApply() {
        FakeUser member = app.user("admin").activeIn("Guards", "member");

        assertThat(app.get("/needs/workspace", app.user()).body()).contains("WORKSPACE_REQUIRED");
        assertThat(app.get("/needs/workspace", member).statusCode()).isEqualTo(200);
        assertThat(app.get("/needs/owner", member).body()).contains("FORBIDDEN");
        assertThat(app.get("/needs/owner", app.user().activeIn("Guards", "admin"))
                        .statusCode())
                .isEqualTo(200);
    }

    @Test
    void aWebSocketHandshakeIsGuarded() {
        URI socket = URI.create("ws://127.0.0.1:" + app.server.getPort() + "/socket");
        WebSocket.Listener deaf = new WebSocket.Listener() {};

        assertThatThrownBy(() -> TestApp.CLIENT
                        .newWebSocketBuilder()
                        .buildAsync(socket, deaf)
                        .join())
                .cause()
                .isInstanceOfSatisfying(
                        WebSocketHandshakeException.class,
                        refused ->
                                assertThat(refused.getResponse().statusCode()).isEqualTo(401));
        TestApp.CLIENT
                .newWebSocketBuilder()
                .header("Cookie", app.user().sessionCookie())
                .buildAsync(socket, deaf)
                .join()
                .abort();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/vault/secret.txt",
                "/%76ault/secret.txt",
                "//other/vault/secret.txt",
                "/vault%20/secret.txt",
                "/%20vault/secret.txt"
            })
    void routeRulesCoverStaticFiles(String path) {
        assertThat(app.get(path).statusCode()).isEqualTo(401);
        assertThat(app.get(path, app.user()).body()).startsWith("a guarded file");
    }

    @Test
    void aGuardOnAnyMethodOfASocketCoversItsHandshake() {
        URI socket = URI.create("ws://127.0.0.1:" + app.server.getPort() + "/admin-socket");
        WebSocket.Builder asUser =
                TestApp.CLIENT.newWebSocketBuilder().header("Cookie", app.user().sessionCookie());

        assertThatThrownBy(() ->
                        asUser.buildAsync(socket, new WebSocket.Listener() {}).join())
                .cause()
                .isInstanceOfSatisfying(
                        WebSocketHandshakeException.class,
                        refused ->
                                assertThat(refused.getResponse().statusCode()).isEqualTo(403));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/vault/secret.txt", "/vault/early", "/both/class-and-method"})
    void aGuardedReplyIsPrivate(String path) {
        assertThat(app.get(path, app.user("a", "b")).headers().allValues("Cache-Control"))
                .containsExactly("private, no-store");
    }

    @Test
    void aForgedPreflightGetsNoGuardedFile() {
        HttpResponse<String> forged = app.preflight("/vault/secret.txt", "GET", "http://localhost:4000");

        assertThat(forged.statusCode()).isEqualTo(401);
        assertThat(forged.body()).isEqualTo("{\"code\":\"UNAUTHORIZED\"}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/needs/user", "/vault/secret.txt", "/user"})
    void aRefusalKeepsTheAppsCorsHeaders(String path) {
        HttpResponse<String> refused = app.get(path, "Origin", TestApp.TRUSTED_ORIGIN);

        assertThat(refused.statusCode()).isEqualTo(401);
        assertThat(refused.body()).isEqualTo("{\"code\":\"UNAUTHORIZED\"}");
        assertThat(refused.headers().allValues("Access-Control-Allow-Origin")).containsExactly(TestApp.TRUSTED_ORIGIN);
        assertThat(app.preflight(path, "GET", TestApp.TRUSTED_ORIGIN).statusCode())
                .isEqualTo(200);
    }

    @Test
    void aRequiredParameterRefusesAsAGuardWould() {
        assertThat(app.get("/workspace").statusCode()).isEqualTo(401);
        assertThat(app.get("/workspace", app.user()).body()).contains("WORKSPACE_REQUIRED");
        assertThat(app.get("/workspace", app.user().activeIn("Guards")).body()).contains("\"name\":\"Guards\"");

        app.qelos.on("GET", "/api/me").times(1).respond(500);
        assertThat(app.get("/user", app.user()).statusCode()).isEqualTo(503);
    }

    @Test
    void parametersNeverComeFromRequestData() {
        String forged =
                "{\"_id\":\"x\",\"user\":{\"_id\":\"x\"},\"nullable\":{\"_id\":\"x\"},\"workspace\":{\"_id\":\"x\"}}";
        String fields = "_id=x&user=x&user._id=x&nullable=x&workspace=x";
        FakeUser user = app.user().activeIn("Guards");

        assertThat(app.get("/user?" + fields).statusCode()).isEqualTo(401);
        assertThat(app.post("/maybe?" + fields, forged).body()).isEqualTo("nobody nobody nowhere");
        assertThat(TestApp.send(app.request("/maybe", "Content-Type", "application/x-www-form-urlencoded")
                                .POST(BodyPublishers.ofString(fields)))
                        .body())
                .isEqualTo("nobody nobody nowhere");
        assertThat(app.post("/maybe?" + fields, forged, "Cookie", user.sessionCookie())
                        .body())
                .isEqualTo(user.id() + " " + user.id() + " Guards");
    }

    @Test
    void aProgrammaticRouteNeedsNoInterceptor() {
        assertThat(app.get("/programmatic").statusCode()).isEqualTo(401);
        assertThat(app.get("/programmatic", app.user()).statusCode()).isEqualTo(403);
        assertThat(app.get("/programmatic", app.user("admin")).body()).isEqualTo("handled");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/vault/pre-matching", "/vault/early", "/vault/late"})
    void routeRulesCoverWhatAFilterServes(String path) {
        HttpResponse<String> signedIn = app.get(path, "Cookie", app.user().agedSessionCookie());

        assertThat(app.get(path).statusCode()).isEqualTo(401);
        assertThat(app.preflight(path, "GET", "http://localhost:4000").body()).doesNotContain("figures");
        assertThat(signedIn.body()).isEqualTo("figures");
        assertThat(signedIn.headers().allValues("Set-Cookie")).hasSize(1);
    }
}
