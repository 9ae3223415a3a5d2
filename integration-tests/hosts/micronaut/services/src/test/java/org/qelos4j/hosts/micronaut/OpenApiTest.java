package org.qelos4j.hosts.micronaut;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;

class OpenApiTest {
    @Test
    void theDocumentAsksOnlyForWhatTheClientSends() throws IOException {
        try (InputStream file = getClass().getResourceAsStream("/META-INF/swagger/shop-1.yml")) {
            assertThat(new String(file.readAllBytes(), UTF_8))
                    .contains("/search:", "/notes:", "name: text", "text:")
                    .doesNotContain("Qelos", "name: user", "workspace", "context", "sdk");
        }
    }
}
