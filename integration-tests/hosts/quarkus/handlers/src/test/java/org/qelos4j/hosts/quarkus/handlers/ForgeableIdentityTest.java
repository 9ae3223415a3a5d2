package org.qelos4j.hosts.quarkus.handlers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import io.quarkus.test.QuarkusUnitTest;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.qelos4j.RequireUser;
import org.qelos4j.model.QelosIdentity;

class ForgeableIdentityTest {
    @RegisterExtension
    static final QuarkusUnitTest APP = new QuarkusUnitTest()
            .withApplicationRoot(jar -> jar.addClass(Accounts.class))
            .assertException(failure ->
                    assertThat(failure).hasStackTraceContaining("Accounts#close would be read from the request"));

    @Path("/accounts")
    @RequireUser
    public static class Accounts {
        @POST
        public void close(QelosIdentity caller) {}
    }

    @Test
    void failsTheBuild() {
        fail("The app should not have started");
    }
}
