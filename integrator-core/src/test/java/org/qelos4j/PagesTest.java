package org.qelos4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.qelos4j.TestRequest.get;
import static org.qelos4j.TestRequest.post;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qelos4j.spi.InboundRequest.AppRoute;
import org.qelos4j.testkit.FakeUser;

/** The pages that have a form. */
class PagesTest extends PipelineFixture {
    @BeforeEach
    void turnPagesOn() {
        pages();
    }

    private void pages(String... more) {
        configure(Stream.concat(Stream.of("pages.enabled=true", "auth-path=/auth"), Stream.of(more))
                .toArray(String[]::new));
    }

    private Result load(TestRequest request) {
        return send(request.with("Accept", "text/html"));
    }

    private Result submit(String route, String fields) {
        return load(post("/auth/" + route).form("qelosPage=true&returnTo=/orders&" + fields));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            auth-path=                                    | qelos.auth-path
            pages.social-providers=google,myspace         | google, github, facebook, linkedin
            pages.sign-up=maybe                           | qelos.pages.sign-up
            pages.stylesheet=pages.css                    | qelos.pages.stylesheet
            pages.stylesheet=//cdn.example.test/a.css     | qelos.pages.stylesheet
            pages.stylesheet=javascript:alert(1)          | qelos.pages.stylesheet
            pages.stylesheet=/                            | qelos.pages.stylesheet
            pages.stylesheet=https://[::1]/a.css          | qelos.pages.stylesheet
            pages.stylesheet=http://cdn.example.test/a.css | use https
            pages.stylesheet=/admin/a.css                 | guards it
            skip-paths=/auth                              | qelos.skip-paths
            """)
    void anUnusableSettingStopsStartUp(String setting, String named) {
        assertThatThrownBy(() -> pages("routes.protected=/admin", "public-url=https://example.test", setting))
                .isInstanceOf(QelosConfigException.class)
                .hasMessageContaining(named);
    }

    @Test
    void withPagesOffNothingChanges() {
        configure("auth-path=/auth", "require-auth=true", "pages.title=Shop");
        Result login = load(get("/auth/login"));
        assertThat(login.code()).isEqualTo("METHOD_NOT_ALLOWED");
        assertThat(login.header("Allow")).isEqualTo("POST");
        assertThat(load(get("/orders")).code()).isEqualTo("UNAUTHORIZED");
        assertThat(login.outcome().exchange().wantsPage()).isFalse();
        assertThat(submit("logout", "").header("Location")).isEqualTo("/orders");
    }

    @Test
    void everyPageHasTheStrictHeadersAndAnswersHead() {
        for (String route : List.of("login", "signup", "workspace", "logout")) {
            for (String method : List.of("GET", "HEAD")) {
                Result page = load(new TestRequest(method, "/auth/" + route).cookie(ada.sessionCookie()));
                assertThat(page.status()).isEqualTo(200);
                assertThat(page.header("Content-Type")).isEqualTo("text/html;charset=utf-8");
                assertThat(page.header("Cache-Control")).contains("no-store");
                assertThat(page.header("Referrer-Policy")).isEqualTo("same-origin");
                assertThat(page.header("Content-Security-Policy"))
                        .contains("default-src 'none'", "frame-ancestors 'none'", "form-action 'self'")
                        .doesNotContain("unsafe");
                assertThat(page.body())
                        .contains("action=\"/auth/" + route + '"')
                        .doesNotContain("<script");
                assertThat(page.cookies()).isEmpty();
            }
        }
        assertThat(qelos.calls().count("POST", "/api/logout")).isZero();
        assertThat(send(new TestRequest("PUT", "/auth/login")).header("Allow")).isEqualTo("GET, HEAD, POST");
    }

    @Test
    void loginUrlDefaultsToThePageAndTheAppsOwnWins() {
        pages("require-auth=true");
        for (String method : List.of("GET", "HEAD")) {
            assertThat(load(new TestRequest(method, "/shop/orders?a=1").under("/shop"))
                            .header("Location"))
                    .isEqualTo("/shop/auth/login?returnTo=%2Fshop%2Forders%3Fa%3D1");
        }
        assertThat(load(get("/auth/login").routed(AppRoute.SPECIFIC)).status()).isEqualTo(Result.PROCEED);
        pages("require-auth=true", "login-url=/enter");
        assertThat(load(get("/orders")).header("Location")).isEqualTo("/enter?returnTo=%2Forders");
        assertThat(load(get("/auth/signup")).body()).contains("href=\"/enter\"");
    }

    @Test
    void settingsShapeThePagesBelowAPublicPrefix() {
        pages(
                "public-url=https://example.test/shop",
                "require-auth=true",
                "pages.title=Tea & <Co> {}",
                "pages.social-providers=GitHub, google",
                "pages.stylesheet=/css/a.css?v=2");
        Result page = load(get("/auth/login?returnTo=/shop/orders"));
        assertThat(page.body())
                .contains(
                        "<title>Sign in · Tea &amp; &lt;Co&gt; {}</title>",
                        "action=\"/shop/auth/login\"",
                        "name=\"returnTo\" value=\"/shop/orders\"",
                        "href=\"/shop/css/a.css?v=2\"",
                        "href=\"/shop/auth/signup?returnTo=%2Fshop%2Forders\"",
                        "href=\"/shop/auth/social/github?returnTo=%2Fshop%2Forders\">Continue with GitHub",
                        "Continue with Google")
                .doesNotContain("Facebook");
        assertThat(page.header("Content-Security-Policy")).endsWith("form-action 'self' https://example.test");
        assertThat(send(get("/css/a.css?v=2")).status()).isEqualTo(Result.PROCEED);
        assertThat(send(get("/css/a.css/more")).status()).isEqualTo(401);
    }

    @Test
    void signUpCanBeLeftOut() {
        pages("pages.sign-up=false");
        assertThat(load(get("/auth/login")).body()).doesNotContain("signup");
        assertThat(load(get("/auth/signup")).status()).isEqualTo(404);
    }

    @Test
    void aQueryStaysText() {
        assertThat(load(get("/auth/login?error=Call+555&returnTo=/%22%3E%3Cb%3E'%26"))
                        .body())
                .contains("Something went wrong", "value=\"/%22%3E%3Cb%3E&#39;&amp;\"")
                .doesNotContain("Call");
        for (String away : List.of("//evil.test", "https://evil.test", "/%5Cevil.test", "javascript:evil")) {
            assertThat(load(get("/auth/login?returnTo=" + away).cookie(ada.sessionCookie()))
                            .body())
                    .contains("You are signed in as", "<a href=\"/\">Continue</a>")
                    .doesNotContain("evil");
        }
    }

    @Test
    void aFailedFormReturnsToItsOwnPageAndSaysWhy() {
        Result login = submit("login", "username=ada@example.test&password=wrong");
        assertThat(login.header("Location")).isEqualTo("/auth/login?error=UNAUTHORIZED&returnTo=%2Forders");
        assertThat(load(get(login.header("Location"))).body()).contains("were not accepted");

        Result taken = submit("signup", "username=ada@example.test&password=long+enough&firstName=Ada");
        assertThat(taken.header("Location")).isEqualTo("/auth/signup?error=VALIDATION_FAILED&returnTo=%2Forders");
        assertThat(load(get(taken.header("Location"))).body()).contains("may be in use");

        String cookie = ada.sessionCookie();
        String foreign = qelos.addWorkspace("Other").id();
        String back = load(post("/auth/workspace").cookie(cookie).form("qelosPage=true&returnTo=/a&id=" + foreign))
                .header("Location");
        assertThat(back).startsWith("/auth/workspace?error=").endsWith("&returnTo=%2Fa");
        assertThat(load(get(back).cookie(cookie)).body()).contains("could not be opened");
    }

    @Test
    void onlyTheBuiltInFormsMoveOnByAPage() {
        String fields = "username=ada@example.test&password=" + ada.password();
        Result builtIn = submit("login", fields);
        assertThat(builtIn.body()).contains("content=\"0;url=/orders\"");
        assertThat(as(builtIn.cookieHeader()).userId()).isEqualTo(ada.id());
        assertThat(load(post("/auth/login").form(fields)).status()).isEqualTo(303);
    }

    @Test
    void theChooserSaysWhyItHasNothingToOffer() {
        FakeUser alone = qelos.addUser("alone@example.test");
        assertThat(load(get("/auth/workspace").cookie(alone.sessionCookie())).body())
                .contains("No workspace was found", "/auth/logout")
                .doesNotContain("<form");
        assertThat(load(get("/auth/workspace").cookie("q_access_token=" + ada.accessToken()))
                        .body())
                .contains("/auth/login?returnTo=%2Fauth%2Fworkspace\">Sign in again")
                .doesNotContain("<form");
        assertThat(load(get("/auth/workspace")).header("Location"))
                .isEqualTo("/auth/login?returnTo=%2Fauth%2Fworkspace");
        assertThat(load(get("/auth/logout")).body()).contains("You are not signed in");
    }

    @Test
    void signingInAndOutStayOnOfferInAnOutage() {
        String cookie = ada.sessionCookie();
        qelos.onAnyCall().respond(500);
        assertThat(load(get("/auth/login").cookie(cookie)).body()).contains("<form");
        assertThat(load(get("/auth/logout").cookie(cookie)).body()).contains("<form");
        assertThat(load(get("/auth/workspace").cookie(cookie)).status()).isEqualTo(503);
    }
}
