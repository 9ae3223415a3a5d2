package org.qelos4j.hosts.quarkus.classic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import io.quarkus.test.QuarkusUnitTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ResteasyClassicTest {
    @RegisterExtension
    static final QuarkusUnitTest APP = new QuarkusUnitTest()
            .withEmptyApplication()
            .assertException(failure -> assertThat(failure)
                    .hasStackTraceContaining("integrator-quarkus is built on Quarkus REST")
                    .hasStackTraceContaining("Replace quarkus-resteasy"));

    @Test
    void failsTheBuild() {
        fail("The app should not have started");
    }
}
