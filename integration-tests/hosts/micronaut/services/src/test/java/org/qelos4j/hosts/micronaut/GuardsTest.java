package org.qelos4j.hosts.micronaut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.micronaut.aop.Intercepted;
import io.micronaut.context.ApplicationContext;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qelos4j.testkit.FakeUser;

@Timeout(20)
class GuardsTest {
    private static App app;

    @BeforeAll
    static void start() {
        app = new App(Map.of("micronaut.security.enabled", false, "job", true));
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/call/method",
                "/call/composed",
                "/call/self",
                "/call/inherited",
                "/call/both",
                "/call/interface",
                "/call/repository",
                "/call/helper",
                "/call/listener",
                "/beside-helper",
                "/account",
                "/programmatic",
                "/filtered",
                "/stock"
            })
    void theGuardHoldsForTheRequestsUser(String path) {
        assertThat(app.send("GET", path).statusCode()).isEqualTo(401);
        assertThat(app.get(path, app.user("user")).statusCode()).isEqualTo(403);
        assertThat(app.get(path, app.user("user", "admin")).body()).isEqualTo("done");
    }

    @Test
    void eachMethodHasItsOwnRules() {
        FakeUser user = app.user("user");

        assertThat(app.send("GET", "/call/open").body()).isEqualTo("done");
        assertThat(app.get("/call/both", app.user("admin")).statusCode()).isEqualTo(403);
        assertThat(app.get("/call/library", user).body()).isEqualTo("done");
        assertThat(app.get("/call/inherited", user).statusCode()).isEqualTo(403);
    }

    @Test
    void withNoRequestItThrows() throws Exception {
        Services.Ledger ledger = app.bean(Services.Ledger.class);

        assertThatThrownBy(ledger::both).hasMessageContainingAll("Ledger.both", "outside a request");
        assertThat(ledger).hasToString("ledger");
        assertThat(Services.Job.OUTCOME.get()).contains("Job.nightly", "outside a request");
    }

    @Test
    void routesAndUnguardedBeansGetNoProxy() {
        assertThat(app.bean(Handlers.Account.class)).isNotInstanceOf(Intercepted.class);
        assertThat(app.bean(Handlers.Own.class)).isNotInstanceOf(Intercepted.class);
    }

    @Test
    void whatCannotBeInterceptedStopsStartUp() {
        try (ApplicationContext context =
                ApplicationContext.builder(Map.of("obstacles", true)).build()) {
            assertThatThrownBy(context::start)
                    .hasMessageContainingAll(
                            "Methods.hidden: Micronaut cannot intercept",
                            "Methods.sealed: Micronaut cannot intercept",
                            "Methods.shared: Micronaut cannot intercept",
                            "Sealed.pay: Micronaut cannot intercept a final class",
                            "NotInherited.pay",
                            "@Inherited")
                    .hasMessageNotContaining("Methods.fine");
        }
    }
}
