package org.qelos4j.quarkus.test;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.QuarkusUnitTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.qelos4j.testkit.Fault;

class ProactiveSecurityTest extends SecurityCases {
    @RegisterExtension
    static final QuarkusUnitTest APP = app("quarkus.http.auth.proactive=true");

    @Test
    void healthFollowsQelos() {
        assertThat(browser.get("/q/health").body()).contains("\"qelos\"").doesNotContain("DOWN");
        try (Fault outage = qelos.onAnyCall().respond(504)) {
            assertThat(browser.get("/q/health").body()).contains("DOWN: it answered 504");
            assertThat(browser.get("/q/health/ready").statusCode()).isEqualTo(200);
            outage.awaitHits(1);
        }
    }
}
