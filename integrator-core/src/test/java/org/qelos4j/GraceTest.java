package org.qelos4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.qelos4j.TestRequest.get;
import static org.qelos4j.TestRequest.post;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qelos4j.model.AuthStatus;
import org.qelos4j.spi.AccessRule;
import org.qelos4j.spi.CurrentContext;
import org.qelos4j.spi.EventLoop;
import org.qelos4j.spi.Exchange;
import org.qelos4j.testkit.Gate;

class GraceTest extends PipelineFixture {
    private static final AccessRule WORKSPACE_ADMIN = AccessRule.of(List.of(), List.of("admin"), false);

    private String cookie;

    @BeforeEach
    void visitAndComeBack() {
        configure("cache.grace=5m", "routes.roles=/team=workspace:admin,/edit=editor");
        cookie = ada.sessionCookie();
        as(cookie);
        qelos.advance(Duration.ofSeconds(8));
        qelos.calls().clear();
    }

    /** A write waits for the lookup that is under way, if there is one. */
    private Result write(String cookies) {
        return send(post("/").cookie(cookies));
    }

    @Test
    void readsGoAheadWhileOneCallRunsBehindThem() {
        try (Gate qelosIsSlow = qelos.onAnyCall().hold()) {
            assertThat(as(cookie).userId()).isEqualTo(ada.id());
            assertThat(send(new TestRequest("HEAD", "/edit").cookie(cookie)).status())
                    .isEqualTo(Result.PROCEED);
            qelosIsSlow.awaitArrivals(1);
        }
        write(cookie);
        assertThat(qelos.calls().count()).isEqualTo(1);
        assertThat(qelos.calls().count("GET", "/api/workspaces")).isEqualTo(1);
    }

    @Test
    void writesHandshakesAndWorkspaceRulesWaitForTheFreshAnswer() {
        ada.leave("Café Nord");
        List<CompletableFuture<Result>> waiting;
        try (Gate qelosIsSlow = qelos.onAnyCall().hold()) {
            waiting = List.of(
                    begin(post("/").cookie(cookie)),
                    begin(get("/").with("Upgrade", "websocket").cookie(cookie)),
                    begin(get("/team").cookie(cookie)));
            qelosIsSlow.awaitArrivals(1);
            assertThat(waiting).noneMatch(CompletableFuture::isDone);
        }
        assertThat(waiting)
                .allMatch(result -> result.join().context().workspace().isEmpty());
        assertThat(waiting.get(2).join().code()).isEqualTo("WORKSPACE_REQUIRED");
    }

    @Test
    void aHandlersGuardAServicesGuardAndASecurityRoleSeeTheFreshWorkspace() {
        ada.leave("Café Nord");
        List<Exchange> exchanges;
        try (Gate qelosIsSlow = qelos.onAnyCall().hold()) {
            exchanges = Stream.generate(() ->
                            begin(get("/").cookie(cookie)).join().outcome().exchange())
                    .limit(6)
                    .toList();
            assertThat(exchanges.get(0).securityRoles().contains("editor")).isTrue();
            assertThat(exchanges.get(0).securityRoles().iterator().next()).isEqualTo("editor");
            qelosIsSlow.awaitArrivals(1);
        }
        assertThat(exchanges.get(0).check(WORKSPACE_ADMIN)).isPresent();
        assertThat(exchanges.get(1).securityRoles().contains("workspace:admin")).isFalse();
        assertThat(List.copyOf(exchanges.get(2).securityRoles())).containsExactly("editor");
        assertThat(exchanges.get(3).awaitSecurityRoles().join()).containsExactly("editor");
        assertThatThrownBy(exchanges.get(5).context()::requireWorkspace).isInstanceOf(AccessRefusedException.class);
        assertThatThrownBy(exchanges
                        .get(4)
                        .context()
                        .wrap(() -> CurrentContext.require(List.of(WORKSPACE_ADMIN), "Team.list"))::run)
                .isInstanceOf(AccessRefusedException.class);
    }

    @ParameterizedTest
    @ValueSource(ints = {429, 500, 504})
    void readsCarryOnThroughAnOutageUntilTheGraceEnds(int status) {
        qelos.onAnyCall().respond(status);
        assertThat(write(cookie).auth()).isEqualTo(AuthStatus.UNAVAILABLE);
        assertThat(send(get("/team").cookie(cookie)).status()).isEqualTo(503);
        Exchange read = begin(get("/edit").cookie(cookie)).join().outcome().exchange();
        assertThat(read.check(AccessRule.USER)).isEmpty();
        assertThat(read.check(WORKSPACE_ADMIN).orElseThrow().status()).isEqualTo(503);
        assertThatThrownBy(() -> read.securityRoles().contains("workspace:admin"))
                .isInstanceOf(org.qelos4j.sdk.QelosUnavailableException.class);
        assertThat(read.awaitSecurityRoles().join()).containsExactly("editor");
        assertThat(read.deny().status()).isEqualTo(503);
        assertThat(warnings()).anyMatch(line -> line.contains("is unavailable"));

        qelos.advance(Duration.ofSeconds(296));
        assertThat(as(cookie).userId()).isEqualTo(ada.id());
        qelos.advance(Duration.ofSeconds(1));
        assertThat(as(cookie).auth()).isEqualTo(AuthStatus.UNAVAILABLE);
    }

    @Test
    void theTokensOwnClaimDoesNotConfirmAWorkspace() {
        qelos.advance(Duration.ofMinutes(1));
        qelos.on("GET", "/api/workspaces").respond(500);
        assertThat(send(get("/team").cookie(cookie)).status()).isEqualTo(503);
    }

    @Test
    void aRejectionEndsIt() {
        qelos.onAnyCall().respond(401);
        write(cookie);
        qelos.onAnyCall().respond(504);
        qelos.advance(Duration.ofSeconds(8));
        assertThat(as(cookie).userId()).isNull();
    }

    @Test
    void expiryEndsIt() {
        String token = ada.tokenPairExpiringIn(Duration.ofSeconds(10)).accessToken();
        send(get("/").bearer(token));
        qelos.advance(Duration.ofSeconds(11));
        assertThat(send(get("/").bearer(token)).userId()).isNull();
    }

    @Test
    void aWriteToTheProfileEndsIt() {
        as(ada.sessionCookie())
                .context()
                .sdk()
                .request("POST", "/api/me")
                .json(Map.of("firstName", "Augusta"))
                .send();
        assertThat(as(cookie).context().requireUser().firstName()).contains("Augusta");
    }

    @Test
    void theProfileIsReadOnceAMinuteButAnApiTokensEveryTime() {
        for (int visit = 0; visit < 12; visit++) {
            write(cookie);
            qelos.advance(Duration.ofSeconds(10));
        }
        assertThat(qelos.calls().count("GET", "/api/workspaces")).isEqualTo(12);
        assertThat(lookups()).isEqualTo(1);

        configure("cache.grace=5m", "accept-api-key=true");
        String key = ada.apiToken();
        send(get("/").with("x-api-key", key));
        qelos.advance(Duration.ofSeconds(8));
        send(post("/").with("x-api-key", key));
        assertThat(lookups()).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/api/me"})
    void aRotationBehindARequestArrivesOnceWithTheNext(String next) {
        qelos.advance(Duration.ofSeconds(29 * 60 + 45));
        as(cookie);
        qelos.advance(Duration.ofSeconds(10));
        try (Gate qelosIsSlow = qelos.onAnyCall().hold()) {
            assertThat(as(cookie).cookies()).isEmpty();
            qelosIsSlow.awaitArrivals(1);
        }
        AtomicReference<String> rotated = new AtomicReference<>("");
        await(() -> !rotated.updateAndGet(none -> send(get(next).cookie(cookie)).cookieHeader())
                .isEmpty());
        assertThat(rotated.get()).startsWith("qlt_0=").isNotEqualTo(cookie);
        assertThat(as(cookie).cookies()).isEmpty();
    }

    @Test
    void aCheckThatCannotWaitRefusesOnceAndThenThePipelineWaitsForIt() {
        use(builder("cache.grace=5m").eventLoop(new EventLoop() {
            @Override
            public boolean isCurrentThread() {
                return true;
            }

            @Override
            public String advice() {
                return "";
            }
        }));
        as(cookie);
        qelos.advance(Duration.ofSeconds(8));
        CompletableFuture<Result> later;
        try (Gate qelosIsSlow = qelos.onAnyCall().hold()) {
            assertThat(begin(get("/").cookie(cookie))
                            .join()
                            .outcome()
                            .exchange()
                            .check(WORKSPACE_ADMIN)
                            .orElseThrow()
                            .status())
                    .isEqualTo(503);
            later = begin(get("/").cookie(cookie));
            qelosIsSlow.awaitArrivals(1);
            assertThat(later).isNotDone();
        }
        assertThat(later.join().outcome().exchange().check(WORKSPACE_ADMIN)).isEmpty();
        assertThat(warnings()).singleElement().asString().contains("event loop");
    }
}
