package org.qelos4j.quarkus.test;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import io.quarkus.test.QuarkusUnitTest;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.qelos4j.model.QelosUser;

class ForgeableParameterTest {
    @RegisterExtension
    static final QuarkusUnitTest APP = new QuarkusUnitTest()
            .withApplicationRoot(jar -> jar.addClass(Accounts.class))
            .withConfiguration("quarkus.qelos.devservices.enabled=false")
            .assertException(failure ->
                    assertThat(failure).hasStackTraceContaining("Accounts#close would be read from the request"));

    @Path("/accounts")
    public static class Accounts {
        @POST
        public void close(QelosUser user) {}
    }

    @Test
    void failsTheBuild() {
        fail("The app should not have started");
    }
}
