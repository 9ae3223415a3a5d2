package org.qelos4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.qelos4j.TestRequest.get;
import static org.qelos4j.TestRequest.post;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qelos4j.sdk.QelosException;
import org.qelos4j.spi.AccessRule;
import org.qelos4j.spi.CurrentContext;

/** What core does for the sake of browsers, caches and proxies in front. */
class BrowserTest extends PipelineFixture {
    private static final String PUBLIC_URL = "public-url=https://Shop.example.test:443/shop/";

    private TestRequest logIn() {
        return post("/auth/login").form("username=" + ada.username() + "&password=" + ada.password());
    }

    private void giveManyRoles() {
        ada.withRoles(IntStream.range(0, 100)
                .mapToObj(i -> "a-role-with-a-rather-long-name-" + i)
                .toArray(String[]::new));
    }

    @Test
    void thePublicUrlGivesRedirectsCookiesAndTheOwnOrigin() {
        configure(PUBLIC_URL, "auth-path=/auth", "login-url=/login", "routes.protected=/private");

        Result in = send(logIn().with("Origin", "https://shop.example.test"));

        assertThat(in.header("Location")).isEqualTo("https://shop.example.test/shop/");
        assertThat(in.cookies())
                .singleElement()
                .asString()
                .contains("Domain=shop.example.test", "Path=/shop", "Secure");
        assertThat(send(logIn().with("Origin", "https://app.example.test")).status())
                .isEqualTo(403);
        assertThat(send(get("/inner/private?a=1").under("/inner").with("Accept", "text/html"))
                        .header("Location"))
                .isEqualTo("https://shop.example.test/shop/login?returnTo=%2Fshop%2Fprivate%3Fa%3D1");
        assertThat(send(get("/auth/social/google")).header("Location"))
                .contains("returnUrl=https%3A%2F%2Fshop.example.test%2Fshop%2Fauth%2Fcallback&");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"/shop", "shop.test", "https://shop.test/?a", "https://shop.test/a;b", "https://shop.test/.."})
    void aBadPublicUrlStopsStartUp(String url) {
        assertThatThrownBy(() -> configure("public-url=" + url)).hasMessageContaining("qelos.public-url");
    }

    @Test
    void aForwardedPrefixCannotLeaveTheSite() {
        configure("login-url=/login", "require-auth=true");

        assertThat(send(get("//other.test/a").under("//other.test").with("Accept", "text/html"))
                        .header("Location"))
                .startsWith("/other.test/login");
    }

    @Test
    void aHandshakeOverHttp2IsChecked() {
        TestRequest connect = new TestRequest("CONNECT", "/chat").cookie(ada.sessionCookie());

        assertThat(send(connect.with("Origin", "https://blog.example.test")).code())
                .isEqualTo("CSRF_REJECTED");
    }

    @Test
    void aSwitchOfWorkspaceWinsOverACopyWithOneCookie() {
        String old = ada.memberOf("Harbour").sessionCookie();
        Result switched = as(old);
        switched.context()
                .sdk()
                .workspaces()
                .activate(qelos.workspace("Harbour").id());

        assertThat(switched.cookies()).hasSize(1);
        assertThat(as(old + "; " + switched.cookieHeader())
                        .context()
                        .requireWorkspace()
                        .name())
                .isEqualTo("Harbour");
    }

    @Test
    void signingInForTokensEndsTheOtherCopies() {
        Result paired = as(ada.tokenPair().cookies());
        paired.context().sdk().authentication().signInForTokens(ada.username(), ada.password());

        assertThat(paired.cookies())
                .anyMatch(cookie -> cookie.matches("q_refresh_token=;.*Path=/; Domain=example.test"));
    }

    @Test
    void theRemovalsOfALogoutFitInAResponse() {
        configure("public-url=https://a.b.c.d.example.test/one/two", "auth-path=/auth");

        Result out = send(post("/auth/logout")
                .cookie(ada.sessionCookie() + "; " + ada.tokenPair().cookies()));

        assertThat(String.join("", out.cookies())).hasSizeLessThan(4096);
    }

    @Test
    void anEventIdWithANulIsIgnoredAsInABrowser() {
        qelos.on("GET", "/api/events")
                .respond(200, Map.of("Content-Type", "text/event-stream"), "id: 1\n\nid:\0 a\r\ndata:i \r\r");

        try (var events = as(ada.sessionCookie())
                .context()
                .sdk()
                .request("GET", "/api/events")
                .events()) {
            assertThat(events.toList())
                    .singleElement()
                    .satisfies(event -> assertThat(event.id()).contains("1"));
        }
    }

    @Test
    void aRefreshedPairWinsOverItsSpentCopy() {
        String spent = ada.expiredTokenPair().cookies();
        String fresh = as(spent).cookieHeader();
        configure();

        assertThat(as(spent + "; " + fresh).userId()).isEqualTo(ada.id());
        assertThat(refreshes()).isEqualTo(1);
    }

    @Test
    void onlyAReplyThatWasGuardedIsPrivate() {
        configure("routes.protected=/private");
        String cookie = ada.sessionCookie();
        Result open = as(cookie);
        Result byService = as(cookie);
        byService
                .context()
                .wrap(() -> CurrentContext.require(List.of(AccessRule.USER), "a service"))
                .run();
        Result bySecurity = as(cookie);
        bySecurity.outcome().exchange().securityRoles();

        assertThat(open.header("Cache-Control")).isEmpty();
        assertThat(List.of(send(get("/private").cookie(cookie)), byService, bySecurity))
                .allMatch(result -> result.header("Cache-Control").equals("private, no-store"));
    }

    @Test
    void theSdkRefusesASessionThatIsTooLargeAndTheOldOneStays() {
        Result request = as(ada.sessionCookie());
        giveManyRoles();

        assertThatThrownBy(() -> request.context().sdk().authentication().signIn(ada.username(), ada.password()))
                .isInstanceOfSatisfying(
                        QelosException.class,
                        failure -> assertThat(failure.code()).isEqualTo("SESSION_TOO_LARGE"));
        assertThat(request.cookies()).isEmpty();
        assertThat(warnings()).singleElement().asString().containsPattern("has \\d{4} bytes");
    }

    @Test
    void aSwitchOfWorkspaceThatOutgrowsTheCookieFails() {
        configure("auth-path=/auth");
        String cookie = ada.sessionCookie();
        ada.memberOf("Long".repeat(1000));

        Result switched = send(post("/auth/workspace")
                .cookie(cookie)
                .json("{\"id\":\"" + qelos.workspace("Long".repeat(1000)).id() + "\"}"));

        assertThat(switched.code()).isEqualTo("SESSION_TOO_LARGE");
        assertThat(switched.cookies()).isEmpty();
    }

    @Test
    void aPairWhoseAccessTokenIsTooLargeLivesOnItsRefreshToken() {
        giveManyRoles();
        Result in = send(get("/"));
        in.context().sdk().authentication().signInForTokens(ada.username(), ada.password());

        assertThat(in.cookieHeader()).doesNotContain("q_access_token");
        assertThat(as(in.cookieHeader()).userId()).isEqualTo(ada.id());
        assertThat(warnings()).singleElement().asString().containsPattern("q_access_token has \\d{4} bytes");
    }

    @ParameterizedTest
    @CsvSource({"1,8", "1500,2"})
    void pendingSocialLoginsAreBoundedAndTheOldestGoFirst(int returnToLength, int kept) {
        configure("auth-path=/auth");
        List<String> jar = new ArrayList<>();
        List<String> all = new ArrayList<>();
        for (int i = 0; i < 12; i++) {
            Result begun = send(get("/auth/social/google?returnTo=/" + "a".repeat(returnToLength))
                    .cookie(String.join("; ", jar)));
            begun.cookies().forEach(set -> jar.removeIf(held -> held.startsWith(set.split("=", 2)[0])));
            jar.add(begun.cookieHeader());
            all.add(begun.cookieHeader());
        }

        assertThat(jar).isEqualTo(all.subList(12 - kept, 12));
    }
}
