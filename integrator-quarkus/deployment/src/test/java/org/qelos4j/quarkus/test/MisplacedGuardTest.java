package org.qelos4j.quarkus.test;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import io.quarkus.test.QuarkusUnitTest;
import jakarta.inject.Singleton;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.qelos4j.RequireUser;

class MisplacedGuardTest {
    @RegisterExtension
    static final QuarkusUnitTest APP = new QuarkusUnitTest()
            .withApplicationRoot(jar -> jar.addClass(Payroll.class))
            .withConfiguration("quarkus.qelos.devservices.enabled=false")
            .assertException(failure -> assertThat(failure).hasStackTraceContaining("Payroll#pay would guard nothing"));

    @Singleton
    static class Payroll {
        @RequireUser(roles = "admin")
        void pay() {}
    }

    @Test
    void failsTheBuild() {
        fail("The app should not have started");
    }
}
