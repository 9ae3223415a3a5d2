package org.qelos4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QelosConfigTest {
    private static QelosConfig with(String key, String value) {
        return QelosConfig.builder().set(key, value).build();
    }

    @ParameterizedTest
    @ValueSource(strings = {"https://q.test", " https://q.test/ ", "\"https://q.test/api\"", "'HTTPS://q.test/api/'"})
    void aUrlIsTakenAsTyped(String url) {
        assertThat(with("app-url", url).appUrl()).contains(URI.create("https://q.test"));
    }

    @ParameterizedTest
    @CsvSource({"500ms,500", "15m,900000", "PT5S,5000", "7,7000", "2 S,2000"})
    void aDurationIsTakenAsTyped(String typed, long millis) {
        assertThat(with("cache.ttl", typed).settings().identity().cacheTtl()).isEqualTo(Duration.ofMillis(millis));
    }

    @ParameterizedTest
    @ValueSource(strings = {"TRUE", "yes", "1", " \"true\" "})
    void aFlagIsTakenAsTyped(String typed) {
        assertThat(with("require-auth", typed).settings().routes().requireAuth())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "app-url,q.test",
        "app-url,ftp://q.test",
        "require-auth,ture",
        "require-auth,''",
        "skip-paths,health",
        "routes.protected,/admin*",
        "routes.protected,/a/**/b",
        "routes.roles,/admin",
        "login-url,//evil.test",
        "auth-path,auth",
        "workspace.fallback,last",
        "cookie.domain,https://a.test",
        "cookie.same-site,loose",
        "cookie.secure,maybe",
        "session-cookies,a b",
        "csrf.trusted-origins,*",
        "cache.ttl,-1",
        "cache.max-size,many",
        "timeout.identity,0"
    })
    void aBadValueNamesItsKeyAndWhatIsAllowed(String key, String value) {
        assertThatThrownBy(() -> with(key, value))
                .isInstanceOf(QelosConfigException.class)
                .hasMessageContainingAll("qelos." + key, '"' + value + '"', "use ");
    }

    @Test
    void aSecretIsNeverShown() {
        assertThatThrownBy(() -> with("api-token", "ql_se cret")).hasMessageNotContaining("ql_se");
        assertThatThrownBy(() -> with("app-url", "https://a:hunter2@q.test")).hasMessageNotContaining("hunter2");
        QelosConfig config = with("api-token", "ql_secret");
        assertThat(config.toString() + config.settings()).doesNotContain("ql_secret");
    }

    @Test
    void aMistypedKeyStopsStartUpButAnotherToolsDoesNot() {
        assertThatThrownBy(() -> QelosConfig.builder()
                        .environment(Map.of("QELOS_REQUIRE_ATUH", "true"))
                        .build())
                .hasMessageContaining("QELOS_REQUIRE_AUTH");
        assertThat(QelosConfig.builder()
                        .environment(Map.of("QELOS_USERNAME", "ada"))
                        .build()
                        .appUrl())
                .isEmpty();
    }

    @Test
    void noSlipInAVariableOpensWhatAFileHasClosed() {
        QelosConfig.Builder file =
                QelosConfig.builder().set("routes.roles", "/admin=admin").set("require-auth", "false");
        assertThat(file.environment(Map.of("QELOS_ROUTES_ROLES", ""))
                        .build()
                        .settings()
                        .routes()
                        .roles())
                .hasSize(1);
        assertThatThrownBy(() ->
                        file.environment(Map.of("QELOS_REQUIRE_ATUH", "true")).build())
                .hasMessageContaining("QELOS_REQUIRE_AUTH");
    }

    @Test
    void theUrlsOverridesApplyInOrderUnlessBlank() {
        Map<String, String> variables = new HashMap<>(Map.of("QELOS_APP_URL", "https://public.test"));
        for (String name : new String[] {"QELOS_API_IP", "QELOS_IP", "QELOS_PROXY_TARGET"}) {
            URI before = QelosConfig.builder()
                    .environment(variables)
                    .build()
                    .appUrl()
                    .orElseThrow();
            variables.put(name, " ");
            assertThat(QelosConfig.builder().environment(variables).build().appUrl())
                    .contains(before);
            variables.put(name, "10.0.0." + name.length());
            assertThat(QelosConfig.builder().environment(variables).build().appUrl())
                    .contains(URI.create("http://10.0.0." + name.length()));
        }
    }
}
