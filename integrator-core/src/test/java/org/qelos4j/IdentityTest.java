package org.qelos4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.qelos4j.TestRequest.get;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.qelos4j.model.AuthStatus;
import org.qelos4j.model.Workspace;
import org.qelos4j.testkit.FakeUser;
import org.qelos4j.testkit.Gate;

class IdentityTest extends PipelineFixture {
    @Test
    void everyKindOfCredentialGivesTheUserAndWorkspaces() {
        ada.memberOf("Harbour", "member");
        for (TestRequest request : List.of(
                get("/").cookie(ada.sessionCookie()),
                get("/").with("Authorization", "bEARER " + ada.accessToken()),
                get("/").cookie(ada.tokenPair().cookies()))) {
            QelosContext context = send(request).context();
            assertThat(context.requireUser().id()).isEqualTo(ada.id());
            assertThat(context.requireWorkspace().name()).isEqualTo("Café Nord");
            assertThat(context.requireWorkspace().roles()).containsExactly("admin");
            assertThat(context.workspaces()).extracting(Workspace::name).containsExactly("Café Nord", "Harbour");
        }
    }

    @Test
    void anonymousSkippedAndPreflightRequestsMakeNoCall() {
        configure("skip-paths=/health", "require-auth=true");
        assertThat(send(get("/").cookie("theme=dark").with("Authorization", "Basic YTpi"))
                        .status())
                .isEqualTo(401);
        assertThat(send(get("/health/live").cookie(ada.sessionCookie())).auth()).isEqualTo(AuthStatus.ANONYMOUS);
        TestRequest preflight = new TestRequest("OPTIONS", "/private")
                .with("Origin", "https://other.test")
                .with("Access-Control-Request-Method", "POST");
        assertThat(send(preflight).status()).isEqualTo(Result.PROCEED);
        assertThat(send(preflight.json("{}")).status())
                .as("a browser sends no body")
                .isEqualTo(401);
        assertThat(qelos.calls().count()).isZero();
    }

    @Test
    void aHundredRequestsShareOneLookupWhoseTwoCallsOverlap() {
        String cookie = ada.sessionCookie();
        Gate gate = qelos.onAnyCall().hold();
        List<CompletableFuture<String>> waiting = Stream.generate(() -> begin(get("/").cookie(cookie))
                        .thenApply(result -> result.userId() + " on "
                                + Thread.currentThread().getName()))
                .limit(100)
                .toList();
        gate.awaitArrivals(2);
        gate.release();

        assertThat(waiting).extracting(CompletableFuture::join).containsOnly(ada.id() + " on loop");
        assertThat(qelos.calls().count()).isEqualTo(2);
    }

    @Test
    void theNextCredentialIsTriedAndEachGoesAlone() {
        FakeUser bob = qelos.addUser("bob@example.test");
        String cookie = ada.sessionCookie();
        assertThat(send(get("/").bearer(bob.accessToken()).cookie(cookie)).userId())
                .isEqualTo(bob.id());
        assertThat(send(get("/").bearer("junk").cookie("JSESSIONID=host; " + cookie))
                        .userId())
                .isEqualTo(ada.id());
        assertThat(as("qlt_0=junk; " + bob.tokenPair().cookies()).userId()).isEqualTo(bob.id());

        assertThat(qelos.calls().list()).allSatisfy(call -> {
            assertThat(call.header("Cookie").isPresent())
                    .isNotEqualTo(call.header("Authorization").isPresent());
            assertThat(call.header("Cookie").orElse("")).doesNotContain("JSESSIONID", "q_access_token");
        });
    }

    @Test
    void anApiKeyCountsOnlyWhenAccepted() {
        String key = ada.apiToken();
        assertThat(send(get("/").with("x-api-key", key)).userId()).isNull();
        configure("accept-api-key=true");
        assertThat(send(get("/").with("x-api-key", key)).userId()).isEqualTo(ada.id());
    }

    @Test
    void aCredentialIsSentUpTo8KibAndOnlyWithLegalCharacters() {
        for (String token : List.of("x".repeat(8193), "a b", "caf\u00e9", "a\u0001")) {
            assertThat(send(get("/").bearer(token)).auth()).isEqualTo(AuthStatus.ANONYMOUS);
        }
        assertThat(qelos.calls().count()).isZero();
        assertThat(send(get("/").bearer("x".repeat(8192))).auth()).isEqualTo(AuthStatus.ANONYMOUS);
        assertThat(lookups()).isEqualTo(1);
    }

    @Test
    void aWorkspaceThatTheUserHasLeftIsNotActive() {
        String cookie = ada.memberOf("Harbour", "member").sessionCookie();
        ada.leave("Café Nord");
        assertThat(as(cookie).context().workspace()).isEmpty();
        configure("workspace.fallback=first");
        assertThat(as(cookie).context().requireWorkspace().name()).isEqualTo("Harbour");
    }

    @Test
    void withoutTheListTheTokensClaimIsUsedAndNothingIsCached() {
        qelos.on("GET", "/api/workspaces").times(1).respond(500);
        String cookie = ada.sessionCookie();
        QelosContext context = as(cookie).context();
        assertThat(context.workspaces()).isEmpty();
        assertThat(context.requireWorkspace().name()).isEqualTo("Café Nord");
        assertThat(as(cookie).context().workspaces()).hasSize(1);
    }

    @Test
    void aResolverPicksOnlyFromTheUsersList() {
        FakeUser bob = qelos.addUser("bob@example.test").activeIn("Elsewhere", "admin");
        Workspace foreign = as(bob.sessionCookie()).context().requireWorkspace();
        String cookie = ada.memberOf("Harbour", "member").sessionCookie();
        use(builder()
                .workspaceResolver((request, user, workspaces) -> request.queryParameter("w")
                        .map(name -> workspaces.stream()
                                .filter(workspace -> workspace.name().equals(name))
                                .findFirst())
                        .orElse(Optional.of(foreign))));

        Result picked = send(get("/?w=Harbour").cookie(cookie));
        assertThat(picked.outcome().exchange().securityRoles()).containsExactly("editor", "workspace:member");
        assertThat(as(cookie).context().workspace()).isEmpty();
    }

    @Test
    void anAdminWhoseTokenHasNoWorkspaceDoesNotSeeThemAllAsOne() {
        configure("workspace.fallback=first");
        qelos.addBlueprint("products");
        String cookie = qelos.addUser("root@example.test", "admin")
                .memberOf("Café Nord")
                .withNoActiveWorkspace()
                .sessionCookie();
        assertThatThrownBy(() -> as(cookie).context().sdk().entities("products").list())
                .hasMessageContaining("activate");
    }

    @Test
    void aThrowingResolverFailsTheRequestButKeepsItsRotatedCookie() {
        use(builder().workspaceResolver((request, user, workspaces) -> {
            throw new IllegalStateException("no database");
        }));
        Result result = as(ada.agedSessionCookie());
        assertThat(result.status()).isEqualTo(500);
        assertThat(result.userId()).isNull();
        assertThat(result.cookies()).hasSize(1);
    }

    @Test
    void aRotatedCookieIsRewrittenUsedAtOnceAndNotCached() {
        String aged = ada.agedSessionCookie();
        Result result = as(aged);
        assertThat(result.cookies())
                .singleElement()
                .asString()
                .contains("Domain=app.example.test", "Path=/", "SameSite=Lax", "HttpOnly", "Secure")
                .doesNotContain("Path=/api");
        assertThat(result.header("Cache-Control")).isEqualTo("private, no-store");

        result.context().sdk().workspaces().list();
        assertThat(qelos.calls().last().header("Cookie")).contains(result.cookieHeader());
        assertThat(as(aged).cookies()).isEmpty();
    }

    @Test
    void anApiTokenActsForTheSdkButSignsNobodyIn() {
        String token = qelos.addUser("service@example.test", "admin").apiToken();
        configure("api-token=" + token);
        assertThat(send(get("/")).userId()).isNull();
        assertThat(as(ada.expiredTokenPair().cookies()).userId()).isNull();
        assertThat(refreshes()).isZero();

        Result result = as(ada.sessionCookie());
        assertThat(result.userId()).isEqualTo(ada.id());
        result.context().sdk().workspaces().list();
        assertThat(qelos.calls().last().header("x-api-key")).contains(token);
        integrator.serviceSdk().workspaces().list();
        assertThat(qelos.calls().last().header("x-api-key")).contains(token);

        assertThatThrownBy(() -> configure().serviceSdk()).hasMessageContaining("qelos.api-token");
    }

    @Test
    void wrapCarriesTheContextAndLeavesNothingBehind() throws Exception {
        QelosContext context = as(ada.sessionCookie()).context();
        Callable<QelosContext> task = QelosContext::current;
        assertThat(loop.submit(context.wrap(task)).get()).isSameAs(context);
        assertThat(loop.submit(QelosContext::currentIfAny).get()).isEmpty();
        assertThatThrownBy(QelosContext::current).hasMessageContaining("wrap");
    }

    @Test
    void withNoUrlEveryoneIsAnonymousAndGuardsRefuse() {
        configure("app-url=", "routes.protected=/private");
        assertThat(as(ada.sessionCookie()).auth()).isEqualTo(AuthStatus.ANONYMOUS);
        assertThat(send(get("/private").cookie(ada.sessionCookie())).status()).isEqualTo(401);
        assertThat(send(get("/api/me")).code()).isEqualTo("QELOS_PROXY_NOT_CONFIGURED");
        assertThat(warnings()).singleElement().asString().contains("qelos.app-url");
    }
}
