package org.qelos4j.micronaut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.micronaut.context.ApplicationContext;
import io.micronaut.runtime.server.EmbeddedServer;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qelos4j.QelosContext;
import org.qelos4j.QelosIntegrator;
import org.qelos4j.sdk.QelosException;
import org.qelos4j.sdk.QelosSdk;
import org.qelos4j.sdk.Query;
import org.qelos4j.testkit.FakeQelos;

class StartUpTest {
    @ParameterizedTest
    @CsvSource({"qelos.require-auth, ture", "qelos.require-auht, true", "qelos.routes.roles, /admin"})
    void aBadSettingStopsStartUpAndNamesItsKey(String key, String value) {
        try (ApplicationContext context =
                ApplicationContext.builder(Map.of(key, value)).build()) {
            assertThatThrownBy(context::start).hasMessageContaining(key);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"user", "workspace", "list", "identity", "request", "order", "member", "message"})
    void aParameterThatCallersCouldForgeStopsStartUp(String parameter) {
        Map<String, Object> settings =
                Map.of("forgeable", parameter, "micronaut.server.host", "127.0.0.1", "micronaut.server.port", -1);
        try (ApplicationContext context = ApplicationContext.builder(settings).build()) {
            assertThatThrownBy(
                            () -> context.start().getBean(EmbeddedServer.class).start())
                    .hasMessageContaining("Parameter '" + parameter + "'");
        }
    }

    @Test
    void aGuardThatWasCompiledWithoutAnInterceptorStopsStartUp() {
        try (ApplicationContext context =
                ApplicationContext.builder(Map.of("unprocessed", true)).build()) {
            assertThatThrownBy(context::start)
                    .hasMessageContainingAll(
                            "OnMethod.pay",
                            "OnClass.pay",
                            "WithHelper.helper",
                            "WithHelper.onError",
                            "annotationProcessorPaths")
                    .hasMessageNotContaining("WithHelper.route");
        }
    }

    @Test
    void settingsMayBeListsMapsAndPlaceholders() {
        try (TestApp app = new TestApp(Map.of(
                "qelos.requireAuth", true,
                "qelos.routes.public[0]", "/nothing",
                "qelos.routes.public[1]", "${open.path:/whoami}",
                "qelos.routes.roles./workspaces", List.of("a", "b"),
                "qelos.routes.roles./Mixed", "a"))) {
            assertThat(app.get("/whoami").statusCode()).isEqualTo(200);
            assertThat(app.get("/api/own").statusCode()).isEqualTo(401);
            assertThat(app.get("/workspaces", app.user()).statusCode()).isEqualTo(403);
            assertThat(app.get("/workspaces", app.user("b")).statusCode()).isEqualTo(200);
            assertThat(app.get("/Mixed", app.user()).statusCode()).isEqualTo(403);
        }
    }

    @Test
    void closingTheContextClosesTheIntegrator() {
        try (FakeQelos qelos = FakeQelos.start()) {
            qelos.addBlueprint("products");
            String token = qelos.addUser("job@example.test").activeIn("Jobs").apiToken();
            QelosSdk sdk;
            try (ApplicationContext context =
                    ApplicationContext.run(Map.of("qelos.app-url", qelos.url(), "qelos.api-token", token))) {
                sdk = context.getBean(QelosIntegrator.class).serviceSdk();
                assertThat(sdk.entities("products").count(Query.all())).isZero();
                assertThatThrownBy(context.getBean(QelosContext.class)::user).hasMessageContaining("no request");
            }
            assertThatThrownBy(() -> sdk.entities("products").count(Query.all()))
                    .isInstanceOfAny(QelosException.class, IllegalStateException.class)
                    .hasMessageContaining("closed");
        }
    }
}
