package org.qelos4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.qelos4j.Result.PROCEED;
import static org.qelos4j.TestRequest.get;
import static org.qelos4j.TestRequest.post;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.qelos4j.spi.AccessRule;
import org.qelos4j.spi.Exchange;
import org.qelos4j.spi.Outcome;
import org.qelos4j.spi.Reply;
import org.qelos4j.spi.RequestPipeline;
import org.qelos4j.spi.ResponseHeaders;

/** What core decides on behalf of every adapter. */
class AdapterPolicyTest extends PipelineFixture {
    private static final AccessRule EDITOR = AccessRule.of(List.of("editor"), List.of(), false);
    private static final AccessRule ADMIN = AccessRule.of(List.of("admin"), List.of(), false);

    @Test
    void everyRuleHasToBeMetAndOnlyTheFirstRefusalIsReported() {
        Exchange editor = exchangeOf(get("/").cookie(ada.sessionCookie()));

        assertThat(status(editor.checkAll(List.of()))).isEqualTo(PROCEED);
        assertThat(status(editor.checkAll(List.of(AccessRule.USER, EDITOR)))).isEqualTo(PROCEED);
        assertThat(status(editor.checkAll(List.of(EDITOR, ADMIN, ADMIN)))).isEqualTo(403);
        assertThat(events)
                .filteredOn(event -> event.type() == QelosEvent.Type.DENIED)
                .hasSize(1);
    }

    @Test
    void aPreflightToAGuardedPathReachesOnlyAHandlerThatIsRoutedByMethod() {
        configure("routes.protected=/private", "skip-paths=/health");

        assertThat(status(preflight("/private").checkHandler(List.of(), () -> true)))
                .isEqualTo(PROCEED);
        assertThat(status(preflight("/private").checkHandler(List.of(), () -> false)))
                .isEqualTo(401);
        assertThat(status(preflight("/open").checkHandler(List.of(), () -> false)))
                .isEqualTo(PROCEED);
        assertThat(status(preflight("/health").checkHandler(List.of(), () -> false)))
                .isEqualTo(PROCEED);
    }

    @Test
    void aHandlersOwnRulesApplyToAPreflightToo() {
        assertThat(status(preflight("/open").checkHandler(List.of(EDITOR), () -> true)))
                .isEqualTo(401);
        assertThat(status(preflight("/open").checkHandler(List.of(EDITOR), () -> false)))
                .isEqualTo(401);
    }

    @Test
    void theAdapterIsAskedAboutRoutingOnlyForOptions() {
        Exchange editor = exchangeOf(get("/").cookie(ada.sessionCookie()));

        assertThat(status(editor.checkHandler(List.of(EDITOR), () -> fail("asked"))))
                .isEqualTo(PROCEED);
        assertThat(status(editor.checkHandler(List.of(ADMIN), () -> fail("asked"))))
                .isEqualTo(403);
    }

    @Test
    void withNothingConfiguredOnlyAHandlersOwnRulesRefuse() {
        use(QelosIntegrator.builder(QelosConfig.builder().build()));

        assertThat(integrator.pipeline().serves(get("/api/me"))).isFalse();
        assertThat(send(get("/api/me")).status()).isEqualTo(PROCEED);
        assertThat(send(crossSiteWrite()).status()).isEqualTo(PROCEED);
        assertThat(status(exchangeOf(get("/")).checkHandler(List.of(AccessRule.USER), () -> true)))
                .isEqualTo(401);
    }

    @Test
    void aRouteSettingAloneSwitchesEverythingOn() {
        use(QelosIntegrator.builder(
                QelosConfig.builder().set("require-auth", "true").build()));

        assertThat(send(get("/")).status()).isEqualTo(401);
        assertThat(send(get("/api/me")).code()).isEqualTo("QELOS_PROXY_NOT_CONFIGURED");
        assertThat(send(crossSiteWrite()).code()).isEqualTo("CSRF_REJECTED");
    }

    @Test
    void onlyTheProxyAndSignInAreDeferredAndNeverAPathThatLeavesTheApi() {
        configure("auth-path=/auth", "skip-paths=/api/health");
        RequestPipeline pipeline = integrator.pipeline();

        for (String path : List.of("/api/me", "/auth/session")) {
            assertThat(pipeline.handleOrDefer(get(path).cookie(ada.sessionCookie())))
                    .as(path)
                    .isEmpty();
        }
        assertThat(events).isEmpty();
        for (String path : List.of("/page", "/api/health")) {
            assertThat(pipeline.handleOrDefer(get(path))).as(path).containsInstanceOf(Outcome.Proceed.class);
        }
        for (String path : List.of("/api/../admin", "/api/%2e%2e/admin", "/api/..;/admin")) {
            assertThat(pipeline.handleOrDefer(get(path)).orElseThrow())
                    .as(path)
                    .isInstanceOfSatisfying(
                            Outcome.Respond.class,
                            respond -> assertThat(respond.reply().status()).isEqualTo(400));
        }
    }

    @Test
    void responseHeadersCallTheFrameworksMethods() {
        List<String> calls = new ArrayList<>();
        ResponseHeaders headers = ResponseHeaders.of(
                name -> List.of("value of " + name),
                (name, value) -> calls.add("add " + name + "=" + value),
                (name, value) -> calls.add("set " + name + "=" + value));

        headers.add("A", "1");
        headers.set("B", "2");

        assertThat(calls).containsExactly("add A=1", "set B=2");
        assertThat(headers.get("C")).containsExactly("value of C");
    }

    private TestRequest crossSiteWrite() {
        return post("/x").cookie(ada.sessionCookie()).with("Sec-Fetch-Site", "cross-site");
    }

    private Exchange preflight(String path) {
        return exchangeOf(new TestRequest("OPTIONS", path)
                .with("Origin", "https://other.test")
                .with("Access-Control-Request-Method", "GET"));
    }

    private Exchange exchangeOf(TestRequest request) {
        Result result = send(request);
        assertThat(result.status()).isEqualTo(PROCEED);
        return result.outcome().exchange();
    }

    private static int status(Optional<Reply.Whole> refusal) {
        return refusal.map(Reply::status).orElse(PROCEED);
    }
}
