package org.qelos4j.spring;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.Fault;

class HealthTest {
    @AutoClose
    final FakeQelos qelos = FakeQelos.start();

    @AutoClose
    final RunningApp app = new RunningApp(
            MvcApp.class,
            "qelos.app-url=" + qelos.url(),
            "qelos.timeout.identity=15s",
            "qelos.health.enabled=yes",
            "management.endpoint.health.show-details=always",
            "management.health.diskspace.enabled=false");

    @Test
    void healthFollowsQelos() {
        assertThat(app.browser.get("/actuator/health").body())
                .contains("\"qelos\"")
                .doesNotContain("DOWN");
        try (Fault outage = qelos.onAnyCall().respond(504)) {
            assertThat(app.browser.get("/actuator/health").body()).contains("DOWN: it answered 504");
            outage.awaitHits(1);
        }
    }
}
