package org.qelos4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qelos4j.TestRequest.get;
import static org.qelos4j.TestRequest.post;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.qelos4j.sdk.QelosAccessException;
import org.qelos4j.sdk.QelosNotFoundException;
import org.qelos4j.spi.AccessRule;
import org.qelos4j.spi.Exchange;
import org.qelos4j.spi.Outcome;
import org.qelos4j.spi.Reply;

class RefusalPagesTest extends PipelineFixture {
    private static final String BROWSER = "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8";
    private static final String[] SETTINGS = {
        "pages.enabled=true",
        "auth-path=/auth",
        "routes.roles=/admin=admin,/team=workspace:admin",
        "rate-limit.routes=/limited=1/1h,/api/limited=1/1h",
        "rate-limit.sign-in=1/1h"
    };

    @BeforeEach
    void turnPagesOn() {
        configure(SETTINGS);
    }

    private Result load(TestRequest request) {
        return send(request.with("Accept", BROWSER));
    }

    private static Result sent(Exchange exchange, Reply.Whole reply) {
        return new Result(new Outcome.Respond(exchange, reply));
    }

    private static void assertPage(Result result, int status, String... texts) {
        assertThat(result.status()).isEqualTo(status);
        assertThat(result.header("Content-Type")).isEqualTo("text/html;charset=utf-8");
        assertThat(result.header("Content-Security-Policy")).contains("frame-ancestors 'none'");
        assertThat(result.header("Cache-Control")).contains("no-store");
        assertThat(result.body()).contains(texts);
    }

    @Test
    void thePipelinesRefusalsKeepTheirStatusAndHeaders() {
        Result forbidden = load(get("/admin").cookie(ada.agedSessionCookie()));
        assertPage(forbidden, 403, "No access", "/auth/logout?returnTo=%2Fadmin");
        assertThat(forbidden.cookies()).hasSize(1);

        Result anonymous = load(post("/admin").form("a=1"));
        assertPage(anonymous, 401, "<a href=\"/auth/login\">Sign in");
        assertThat(anonymous.header("WWW-Authenticate")).isEqualTo("Bearer");

        assertPage(load(post("/auth/logout").with("Sec-Fetch-Site", "cross-site")), 403, "from another site");

        load(get("/limited"));
        Result limited = load(get("/limited?a=1&b=2"));
        assertPage(limited, 429, "<a href=\"/limited?a=1&amp;b=2\">Try again");
        assertThat(limited.header("Retry-After")).isEqualTo("3600");

        load(post("/auth/login").form("username=a&password=b"));
        assertPage(load(post("/auth/login").form("username=a&password=b")), 429, "Too many requests");
    }

    @Test
    void anOutageGetsAPageOnAnEventLoopToo() {
        qelos.onAnyCall().respond(500);
        Result outage = begin(get("/admin").cookie(ada.sessionCookie()).with("Accept", BROWSER))
                .join();
        assertPage(outage, 503, "Temporarily unavailable");
        assertThat(outage.header("Retry-After")).isEqualTo("1");
    }

    @Test
    void handlersServicesTheSdkAndAFrameworksSecurityGetPages() {
        Exchange exchange = load(get("/").cookie(ada.sessionCookie())).outcome().exchange();
        assertThat(exchange.wantsPage()).isTrue();
        for (Reply.Whole refusal : List.of(
                exchange.check(AccessRule.of(List.of("admin"), List.of(), false))
                        .orElseThrow(),
                exchange.replyTo(new AccessRefusedException("No role", true)).orElseThrow(),
                exchange.deny())) {
            assertPage(sent(exchange, refusal), 403, "No access", "ada@example.test");
        }
        Result missing = sent(
                exchange,
                exchange.replyTo(new QelosNotFoundException("<secret>")).orElseThrow());
        assertPage(missing, 404, "Not found");
        assertThat(missing.body()).doesNotContain("secret");
    }

    @Test
    void scriptsAndTheProxyStillGetJson() {
        for (TestRequest script : List.of(
                get("/admin"),
                get("/admin").with("Accept", "*/*"),
                get("/admin").with("Accept", "application/json, text/html;q=0.5"),
                get("/admin").with("Accept", "text/html;q=0"),
                get("/admin").with("Accept", BROWSER).with("Sec-Fetch-Dest", "empty"),
                get("/admin").with("Accept", BROWSER).with("X-Requested-With", "XMLHttpRequest"),
                post("/admin").with("Accept", BROWSER).json("{}"),
                new TestRequest("DELETE", "/admin").with("Accept", BROWSER))) {
            assertThat(send(script).code()).isEqualTo("UNAUTHORIZED");
        }
        assertThat(load(post("/api/signin").with("Sec-Fetch-Site", "cross-site"))
                        .code())
                .isEqualTo("CSRF_REJECTED");
    }

    @Test
    void aMissingWorkspaceLeadsToTheChooser() {
        String cookie = ada.withNoActiveWorkspace().sessionCookie();
        assertThat(load(get("/shop/team?a=1").under("/shop").cookie(cookie)).header("Location"))
                .isEqualTo("/shop/auth/workspace?returnTo=%2Fshop%2Fteam%3Fa%3D1");
        assertThat(send(get("/team").cookie(cookie)).code()).isEqualTo("WORKSPACE_REQUIRED");
        assertPage(load(post("/team").cookie(cookie).form("a=1")), 403, "<a href=\"/auth/workspace\">");

        Exchange exchange = load(get("/list").cookie(cookie)).outcome().exchange();
        for (Throwable failure : List.of(
                new AccessRefusedException("No workspace", false),
                new QelosAccessException(403, "WORKSPACE_REQUIRED", "No workspace"))) {
            assertThat(sent(exchange, exchange.replyTo(failure).orElseThrow()).header("Location"))
                    .isEqualTo("/auth/workspace?returnTo=%2Flist");
        }
    }

    @Test
    void aUserWhoHasChosenIsNotSentRoundAgain() {
        use(builder(SETTINGS).workspaceResolver((request, user, workspaces) -> Optional.empty()));
        assertPage(load(get("/team").cookie(ada.sessionCookie())), 403, "Workspace needed");
    }
}
