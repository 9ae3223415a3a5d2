package org.qelos4j.micronaut;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.qelos4j.testkit.Fault;

class HealthTest {
    @AutoClose
    final TestApp app = new TestApp(Map.of(
            "qelos.health.enabled",
            true,
            "endpoints.health.enabled",
            true,
            "endpoints.all.path",
            "/manage/",
            "endpoints.health.details-visible",
            "ANONYMOUS",
            "endpoints.health.disk-space.enabled",
            false));

    @Test
    void healthFollowsQelos() {
        assertThat(app.get("/manage/health").body()).contains("\"qelos\"").doesNotContain("DOWN");
        try (Fault outage = app.qelos.onAnyCall().respond(504)) {
            assertThat(app.get("/manage/health").body()).contains("DOWN: it answered 504");
            outage.awaitHits(1);
        }
    }
}
