package org.qelos4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qelos4j.internal.store.MemoryStore;

class OperationsTest extends PipelineFixture {
    @Test
    void oneLineSaysWhatIsOn() {
        configure("require-auth=true", "auth-path=/auth", "proxy.paths=/api/me", "api-token=ql_secret");

        assertThat(log)
                .containsExactly(
                        "INFO Qelos at " + qelos.url()
                                + "; guards: @RequireUser; proxy: /api; sign-in routes: off; hooks: off; store: memory",
                        "INFO Qelos at " + qelos.url()
                                + "; guards: @RequireUser, require-auth; proxy: /api/me; sign-in routes: /auth; hooks: off; store: memory");
    }

    @Test
    void healthIsOptInAndCoversQelosAndTheStore() {
        assertThat(integrator.pipeline().reportsHealth()).isFalse();
        assertThat(integrator.checkHealth().join().details()).isEqualTo(Map.of("qelos", "UP"));

        UnreliableStore redis = new UnreliableStore(new MemoryStore(qelos.clock()));
        use(builder().store(redis));
        assertThat(integrator.checkHealth().join().isUp()).isTrue();
        redis.cut();
        qelos.onAnyCall().respond(200, Map.of("Content-Type", "text/html"), "<html>");

        QelosHealth health = integrator.checkHealth().join();
        assertThat(health.isUp()).isFalse();
        assertThat(health.details())
                .isEqualTo(
                        Map.of("qelos", "DOWN: it answered 200, an HTML page; check qelos.app-url", "redis", "DOWN"));
    }

    @ParameterizedTest
    @CsvSource({"QELOS_APP_URL, http://qelos_gateway:3000", "QELOS_PROXY_TARGET, my_app_gateway_1"})
    void aHostWithAnUnderscoreSaysWhatToDo(String variable, String url) {
        assertThatThrownBy(() ->
                        QelosConfig.builder().environment(Map.of(variable, url)).build())
                .isInstanceOf(QelosConfigException.class)
                .hasMessageContainingAll(variable, "underscore", "network alias");
    }
}
