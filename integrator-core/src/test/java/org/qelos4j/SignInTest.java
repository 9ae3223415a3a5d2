package org.qelos4j;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.qelos4j.TestRequest.get;
import static org.qelos4j.TestRequest.post;

import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.qelos4j.spi.InboundRequest.AppRoute;

class SignInTest extends PipelineFixture {
    private static final String FORM = "username=ada%40example.test&password=open+sesame";
    private static final String JSON = "{\"username\":\"ada@example.test\",\"password\":\"open sesame\"}";

    @BeforeEach
    void turnTheRoutesOn() {
        ada.password("open sesame");
        configure("auth-path=/auth", "login-url=/login", "home-url=/home", "require-auth=true");
    }

    @Test
    void jsonGetsTheIdentityAndNoToken() {
        Result result = begin(post("/auth/login").json(JSON)).join();
        assertThat(result.status()).isEqualTo(200);
        assertThat(result.body())
                .contains(ada.id(), "Café Nord")
                .doesNotContain(result.cookieHeader().substring(6));
        assertThat(send(get("/auth/session").cookie(result.cookieHeader())).body())
                .isEqualTo(result.body());
    }

    @Test
    void aFormGoesOnOnlyToALocalPath() {
        assertThat(send(post("/auth/login").form(FORM + "&returnTo=%2Fa%3Fb%3D1"))
                        .header("Location"))
                .isEqualTo("/a?b=1");
        for (String elsewhere : List.of(
                "//evil.test",
                "/\\evil.test",
                "/\t/evil.test",
                "https://evil.test",
                "/.//evil.test",
                "/.//evil.test/%0A")) {
            Result result = send(post("/auth/login").form(FORM + "&returnTo=" + URLEncoder.encode(elsewhere, UTF_8)));
            assertThat(result.status()).isEqualTo(303);
            assertThat(result.header("Location")).isEqualTo("/home");
        }
    }

    @Test
    void aRefusalIsAnErrorForJsonAndARedirectForAForm() {
        ada.password("another");
        Result json = send(post("/auth/login").json(JSON));
        assertThat(json.status()).isEqualTo(401);
        assertThat(json.cookies()).isEmpty();
        assertThat(send(post("/auth/login").form(FORM + "&returnTo=/a")).header("Location"))
                .isEqualTo("/login?error=" + json.code() + "&returnTo=%2Fa");
        assertThat(send(post("/auth/signup").json(JSON)).status()).isEqualTo(422);
    }

    @Test
    void aSignUpPassesOnOnlyKnownFields() {
        Result result = send(
                post("/auth/signup")
                        .json(
                                "{\"username\":\"new@example.test\",\"password\":\"long enough\",\"firstName\":\"Nia\",\"roles\":[\"admin\"]}"));
        assertThat(result.body()).contains("AUTHENTICATED", "Nia");
        assertThat(qelos.calls().list("POST", "/api/signup").get(0).body()).doesNotContain("admin");
    }

    @Test
    void aBadBodyNamesTheCause() {
        assertThat(send(post("/auth/login").json("{\"password\":\"secret")).body())
                .contains("BAD_REQUEST", "JSON")
                .doesNotContain("secret");
        assertThat(send(post("/auth/login").json("{\"username\":{}}")).body()).contains("username has to be text");
        assertThat(send(post("/auth/login").json("{\"username\":\"a\"}")).body())
                .contains("password is missing");
        assertThat(send(post("/auth/login").content("text/plain", JSON)).status())
                .isEqualTo(400);
        assertThat(send(get("/auth/logout")).header("Allow")).isEqualTo("POST");
        assertThat(qelos.calls().count()).isZero();
    }

    @Test
    void aBodyMayBe16Kib() {
        String largest = JSON + " ".repeat(16 * 1024 - JSON.length());
        assertThat(send(post("/auth/login").json(largest)).status()).isEqualTo(200);
        assertThat(send(post("/auth/login").json(largest + " ")).status()).isEqualTo(413);
        assertThat(send(post("/auth/login").json(largest + " ").chunked()).status())
                .isEqualTo(413);
    }

    @Test
    void theWorkspaceSwitchesForAMemberAlone() {
        String cookie = ada.memberOf("Harbour", "member").sessionCookie();
        String harbour = "{\"id\":\"" + qelos.workspace("Harbour").id() + "\"}";
        Result switched = send(post("/auth/workspace").cookie(cookie).json(harbour));
        assertThat(switched.context().requireWorkspace().name()).isEqualTo("Harbour");
        assertThat(as(switched.cookieHeader()).context().requireWorkspace().name())
                .isEqualTo("Harbour");

        assertThat(send(post("/auth/workspace").json(harbour)).status()).isEqualTo(401);
        String stranger = qelos.addUser("bob@example.test").sessionCookie();
        assertThat(send(post("/auth/workspace").cookie(stranger).json(harbour)).status())
                .isEqualTo(404);
    }

    @Test
    void aLogoutClearsEveryCookieEvenIfQelosStalls() {
        for (boolean stalled : new boolean[] {false, true}) {
            if (stalled) {
                configure("auth-path=/auth", "require-auth=true", "timeout.identity=2s");
                qelos.onAnyCall().stall();
            }
            Result result = send(post("/auth/logout").cookie("theme=dark; " + ada.agedSessionCookie()));
            assertThat(result.body()).contains("ANONYMOUS");
            assertThat(result.cookies())
                    .allMatch(cookie -> cookie.contains("Max-Age=0"))
                    .extracting(cookie -> cookie.replaceFirst("=.*Path=([^;]*).*", " $1"))
                    .containsOnly("qlt_0 /", "qlt_0 /api", "qlt_0 /auth", "q_access_token /", "q_refresh_token /");
        }
    }

    @Test
    void theAppsOwnRouteWinsButACatchAllDoesNot() {
        String cookie = ada.sessionCookie();
        assertThat(send(get("/auth/session").cookie(cookie).routed(AppRoute.SPECIFIC))
                        .status())
                .isEqualTo(Result.PROCEED);
        assertThat(send(get("/auth/session").cookie(cookie).routed(AppRoute.CATCH_ALL))
                        .status())
                .isEqualTo(200);
    }

    @Test
    void aSocialLoginEndsOnceAndOnlyInTheBrowserThatBeganIt() throws Exception {
        qelos.socialLoginAs(ada);
        Result begun = send(get("/auth/social/google?returnTo=/after"));
        // The stand-in, like Qelos, returns only to a host of the tenant's.
        URI atQelos = URI.create(begun.header("Location").replace("app.example.test", "localhost"));
        URI back = URI.create(HttpClient.newHttpClient()
                .send(HttpRequest.newBuilder(atQelos).build(), HttpResponse.BodyHandlers.discarding())
                .headers()
                .firstValue("Location")
                .orElseThrow());
        String callback = back.getRawPath() + "?" + back.getRawQuery();
        String otherBrowser = send(get("/auth/social/google")).cookieHeader();

        assertThat(send(get(callback)).header("Location")).isEqualTo("/login?error=INVALID_STATE");
        assertThat(send(get(callback).cookie(otherBrowser)).header("Location")).isEqualTo("/login?error=INVALID_STATE");
        Result done = send(get(callback).cookie(begun.cookieHeader()));
        assertThat(done.header("Location")).isEqualTo("/after");
        assertThat(as(done.cookieHeader()).userId()).isEqualTo(ada.id());
        assertThat(send(get(callback).cookie(begun.cookieHeader())).header("Location"))
                .isEqualTo("/login?error=INVALID_STATE");
        assertThat(qelos.calls().count("POST", "/api/auth/callback")).isEqualTo(1);
        assertThat(send(get("/auth/social/callback")).status()).isEqualTo(400);
    }
}
