package org.qelos4j.hosts.micronaut;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.micronaut.context.ApplicationContext;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TooOldTest {
    @Test
    void startUpNamesBothVersions() {
        Map<String, Object> settings = Map.of("qelos.app-url", "http://127.0.0.1:1");

        try (ApplicationContext context = ApplicationContext.builder(settings).build()) {
            assertThatThrownBy(context::start)
                    .hasMessageContainingAll(
                            "needs Micronaut 4.10", "micronaut-core " + System.getProperty("platform.line") + ".");
        }
    }
}
