package org.qelos4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qelos4j.model.AuthStatus;
import org.qelos4j.spi.AccessRule;
import org.qelos4j.spi.CurrentContext;
import org.qelos4j.spi.Exchange;

/** What lets the library live beside a host's own router, users, tokens and services. */
class HostSettingsTest extends PipelineFixture {
    private Exchange exchange(TestRequest request) {
        return integrator.pipeline().handleBlocking(request).exchange();
    }

    @Test
    void aGuardIgnoresLetterCaseAndAnExemptionDoesNot() {
        configure("routes.protected=/admin", "routes.roles=/Café=admin", "skip-paths=/ADMIN/open");
        for (String path : List.of("/ADMIN", "/Admin/users", "/ADMIN/open", "/adm%C4%B1n", "/CAF%C3%89")) {
            assertThat(send(TestRequest.get(path)).status()).as(path).isEqualTo(401);
        }
        configure("require-auth=true", "routes.public=/pricing");
        assertThat(send(TestRequest.get("/PRICING")).status()).isEqualTo(401);
    }

    @Test
    void anAdapterIsToldWhichPathsRefuseAStranger() {
        configure(
                "require-auth=true",
                "routes.public=/shop",
                "routes.guest-only=/join",
                "skip-paths=/health",
                "routes.roles=/shop/admin=admin",
                "login-url=/welcome");
        List<String> guarded = List.of("/other", "/shop/ADMIN", "/health/../other");
        List<String> open = List.of("/shop/cart", "/join", "/health", "/welcome");

        assertThat(guarded)
                .allMatch(integrator.pipeline()::guardsPath)
                .allMatch(path -> send(TestRequest.get(path)).status() == 401);
        assertThat(open)
                .noneMatch(integrator.pipeline()::guardsPath)
                .noneMatch(path -> send(TestRequest.get(path)).status() == 401);
    }

    @Test
    void aFrameworksLogoutEndsOnlyASessionThatCame() {
        configure("skip-paths=/logout");
        Exchange stranger = exchange(TestRequest.get("/logout").cookie("JSESSIONID=1"));
        Exchange user = exchange(TestRequest.get("/logout").cookie(ada.sessionCookie()));
        stranger.signOut();
        user.signOut();

        assertThat(stranger.hasCookies()).isFalse();
        assertThat(user.hasCookies()).isTrue();
        assertThat(qelos.calls().count("POST", "/api/logout")).isEqualTo(1);
    }

    @Test
    void anAppsOwnBearerIsNeverSentToQelos() {
        configure("accept-bearer=false");
        String bearer = "Bearer " + ada.accessToken();
        assertThat(exchange(TestRequest.get("/").with("Authorization", bearer))
                        .context()
                        .status())
                .isEqualTo(AuthStatus.ANONYMOUS);
        assertThat(qelos.calls().count()).isZero();

        send(TestRequest.get("/api/me").with("Authorization", bearer).cookie(ada.sessionCookie()));
        assertThat(qelos.calls().last().header("Authorization")).isEmpty();
        assertThat(qelos.calls().last().header("Cookie")).isPresent();
    }

    @Test
    void aPrefixKeepsRolesApartButNotFromOurOwnGuards() {
        configure("security.role-prefix=qelos:");
        Exchange editor = exchange(TestRequest.get("/").cookie(ada.sessionCookie()));
        assertThat(editor.securityRoles()).containsExactlyInAnyOrder("qelos:editor", "qelos:workspace:admin");
        assertThat(editor.check(AccessRule.of(List.of("editor"), List.of(), false)))
                .isEmpty();
        assertThatThrownBy(() -> configure("security.role-prefix=a, b"))
                .hasMessageContaining("qelos.security.role-prefix");
    }

    @Test
    void anAppWithUsersOfItsOwnIsWarnedUntilItChooses() {
        for (String choice : List.of("security.enabled=true", "security.role-prefix=q_", "security.enabled=false")) {
            configure(choice).pipeline().foundOwnUsers("jdbcUsers");
            assertThat(integrator.pipeline().bridgesSecurity()).isEqualTo(!choice.endsWith("false"));
        }
        assertThat(warnings()).isEmpty();
        configure().pipeline().foundOwnUsers("jdbcUsers");
        assertThat(warnings()).singleElement().asString().contains("jdbcUsers", "qelos.security.role-prefix");
    }

    @Test
    void namesTheGuardsThatAreSet() {
        assertThat(configure("skip-paths=/health").pipeline().guardSettings()).isEmpty();
        assertThat(configure("require-auth=true", "routes.roles=/a=b")
                        .pipeline()
                        .guardSettings())
                .containsExactly("qelos.require-auth", "qelos.routes.roles");
    }

    @Test
    void namesThePathsThatAreGuarded() {
        assertThat(configure("routes.guest-only=/login").pipeline().guardedPaths())
                .isEmpty();
        assertThat(configure("require-auth=true", "routes.protected=/a/*/b/**", "routes.roles=/c=d")
                        .pipeline()
                        .guardedPaths())
                .containsExactly("/", "/a/*/b", "/c");
    }

    private String refusalOfAMethod(TestRequest request, AccessRule rule) {
        Exchange exchange = exchange(request);
        Throwable thrown =
                catchThrowable(exchange.context().wrap(() -> CurrentContext.require(List.of(rule), "Shop.sell"))::run);
        return thrown == null ? "none" : exchange.replyTo(thrown).orElseThrow().body();
    }

    @Test
    void aServicesMethodIsRefusedAsAHandlerWouldBe() {
        TestRequest loner =
                TestRequest.get("/").cookie(qelos.addUser("bob@example.test").sessionCookie());
        assertThat(refusalOfAMethod(TestRequest.get("/"), AccessRule.USER)).contains("UNAUTHORIZED");
        assertThat(refusalOfAMethod(loner, AccessRule.USER)).isEqualTo("none");
        assertThat(refusalOfAMethod(loner, AccessRule.of(List.of("admin"), List.of(), false)))
                .contains("FORBIDDEN");
        assertThat(refusalOfAMethod(loner, AccessRule.of(List.of(), List.of("admin"), false)))
                .contains("WORKSPACE_REQUIRED");
        assertThatThrownBy(() -> CurrentContext.require(List.of(AccessRule.USER), "Shop.sell"))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContainingAll("Shop.sell", "outside a request");
    }
}
