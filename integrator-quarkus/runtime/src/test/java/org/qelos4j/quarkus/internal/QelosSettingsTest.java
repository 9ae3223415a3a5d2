package org.qelos4j.quarkus.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.PropertiesConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.net.URI;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qelos4j.QelosConfig;

class QelosSettingsTest {
    private static final Map<String, String> FILE = Map.of("qelos.app-url", "https://file.example.test");

    @Test
    void variablesOutrankTheFileAndOverridesOutrankBoth() {
        assertThat(read(FILE, Map.of()).appUrl()).contains(URI.create("https://file.example.test"));
        assertThat(read(FILE, Map.of("QELOS_APP_URL", "https://variable.example.test"))
                        .appUrl())
                .contains(URI.create("https://variable.example.test"));
        assertThat(read(FILE, Map.of("QELOS_PROXY_TARGET", "http://override.example.test"))
                        .appUrl())
                .contains(URI.create("http://override.example.test"));
    }

    @Test
    void profilesAndExpressionsApply() {
        Map<String, String> file = Map.of(
                "qelos.app-url", "https://file.example.test",
                "%prod.qelos.app-url", "https://${TENANT}.example.test",
                "%dev.qelos.require-auth", "nonsense");

        assertThat(read(file, Map.of("TENANT", "acme")).appUrl()).contains(URI.create("https://acme.example.test"));
    }

    @ParameterizedTest
    @CsvSource({
        "qelos.require-auth, ture, qelos.require-auth",
        "qelos.require-auth, '', qelos.require-auth",
        "qelos.require-auth, ${NOT_SET}, qelos.require-auth",
        "qelos.requre-auth, true, qelos.require-auth",
        "qelos.routes.roles[0], /admin, qelos.routes.roles",
        "qelos.routes.protectd[0], /admin, qelos.routes.protected",
        "qelos.routes.roles[/admin], admin, qelos.routes.roles[/admin]",
        "qelos.routes.roles.admin, admin, qelos.routes.roles.admin"
    })
    void whatWouldLeaveARouteOpenIsRefusedByName(String name, String value, String named) {
        assertThatThrownBy(() -> read(Map.of(name, value), Map.of())).hasMessageContaining(named);
    }

    @Test
    void listFromAVariableReplacesAnIndexedOne() {
        Map<String, String> file = Map.of("qelos.routes.roles[0]", "/admin=admin");

        assertThatThrownBy(() -> read(file, Map.of("QELOS_ROUTES_ROLES", "/no-role")))
                .hasMessageContaining("/no-role");
    }

    private static QelosConfig read(Map<String, String> file, Map<String, String> variables) {
        return QelosSettings.read(new SmallRyeConfigBuilder()
                .addDefaultInterceptors()
                .withProfile("prod")
                .withSources(new PropertiesConfigSource(file, "file", 250), new EnvConfigSource(variables, 300))
                .build());
    }
}
