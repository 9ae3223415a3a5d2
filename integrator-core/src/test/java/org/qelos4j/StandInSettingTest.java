package org.qelos4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qelos4j.testkit.FakeQelos;

class StandInSettingTest {
    private final QelosConfig.Builder config = QelosConfig.builder().set("stand-in", "true");

    @AfterEach
    void forgetTheFolder() {
        System.clearProperty("qelos.blueprints");
    }

    @Test
    void startsAndStopsWithTheIntegratorAndTakesItsApiToken() {
        FakeQelos qelos;
        config.appUrl(" ").apiToken("any-token").set("timeout.request", "15s");
        try (QelosIntegrator integrator =
                QelosIntegrator.builder(config.build()).build()) {
            qelos = integrator.standIn(FakeQelos.class).orElseThrow();

            assertThat(integrator.config().appUrl()).contains(URI.create(qelos.url()));
            assertThat(integrator.serviceSdk().authentication().me().username()).contains("admin@example.test");
        }
        assertThatThrownBy(qelos::acceptConnections).hasMessageContaining("closed");
    }

    @Test
    void neverStartsByItself() {
        try (QelosIntegrator integrator =
                QelosIntegrator.builder(QelosConfig.builder().build()).build()) {
            assertThat(integrator.standIn(FakeQelos.class)).isEmpty();
            assertThat(integrator.config().appUrl()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"QELOS_APP_URL", "QELOS_PROXY_TARGET", "QELOS_IP", "QELOS_API_IP"})
    void isRefusedBesideAUrl(String variable) {
        config.environment(Map.of(variable, "http://127.0.0.1:1"));

        assertThatThrownBy(config::build)
                .isInstanceOf(QelosConfigException.class)
                .hasMessageContainingAll("qelos.stand-in", variable);
    }

    @Test
    void aBadBlueprintFileStopsStartUp(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("pets.blueprint.json"), "{");
        System.setProperty("qelos.blueprints", folder.toString());

        assertThatThrownBy(QelosIntegrator.builder(config.build())::build)
                .isInstanceOf(QelosConfigException.class)
                .hasMessageContainingAll("qelos.stand-in", "pets.blueprint.json");
    }

    @Test
    void aMissingTestKitIsNamed() throws Exception {
        URL core = QelosConfig.class.getProtectionDomain().getCodeSource().getLocation();
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader alone = new URLClassLoader(new URL[] {core}, ClassLoader.getPlatformClassLoader())) {
            Thread.currentThread().setContextClassLoader(alone);
            Class<?> type = alone.loadClass(QelosConfig.class.getName());
            Object settings = type.getMethod("builder").invoke(null);
            settings.getClass().getMethod("set", String.class, String.class).invoke(settings, "stand-in", "true");
            Object builder = alone.loadClass(QelosIntegrator.class.getName())
                    .getMethod("builder", type)
                    .invoke(null, settings.getClass().getMethod("build").invoke(settings));

            assertThatThrownBy(() -> builder.getClass().getMethod("build").invoke(builder))
                    .cause()
                    .hasMessageContainingAll("qelos.stand-in", "org.qelos4j:integrator-testkit");
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }
}
