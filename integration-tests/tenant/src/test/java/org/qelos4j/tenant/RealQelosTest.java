package org.qelos4j.tenant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Only reads properties. Nothing here makes a connection. */
class RealQelosTest {
    private static Properties naming(String url) {
        Properties properties = new Properties();
        properties.setProperty("behaviour.url", url);
        properties.setProperty("behaviour.username", "admin@example.test");
        properties.setProperty("behaviour.password", "secret");
        return properties;
    }

    @ParameterizedTest
    @ValueSource(strings = {"http://127.0.0.1:3000", "http://localhost", "http://[::1]:3000"})
    void takesLoopback(String url) {
        assertThat(RealQelos.from(naming(url + "/"))).map(RealQelos::toString).contains(url);
    }

    @ParameterizedTest
    @ValueSource(strings = {"https://example.test", "http://127.0.0.1.example.test", "http://localhost@example.test"})
    void refusesAnotherHostUnlessTold(String url) {
        Properties properties = naming(url);
        assertThatThrownBy(() -> RealQelos.from(properties)).hasMessageContaining("behaviour.allow-remote");
        properties.setProperty("behaviour.allow-remote", "true");
        assertThat(RealQelos.from(properties)).isPresent();
    }

    @Test
    void needsTheLogin() {
        Properties properties = naming("http://localhost");
        properties.remove("behaviour.password");
        assertThatThrownBy(() -> RealQelos.from(properties)).hasMessageContaining("behaviour.password");
    }

    @Test
    void isAbsentWithoutAUrl() {
        assertThat(RealQelos.from(new Properties())).isEmpty();
    }
}
