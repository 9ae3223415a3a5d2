package org.qelos4j.hosts.quarkus.handlers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import io.quarkus.test.QuarkusUnitTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Each of these would let a stranger in, so the build has to name them all. */
class MisplacedGuardsTest {
    @RegisterExtension
    static final QuarkusUnitTest APP = new QuarkusUnitTest()
            .withApplicationRoot(jar -> jar.addClasses(Misplaced.class))
            .assertException(failure -> assertThat(failure)
                    .hasStackTraceContaining("$JakartaSocket would guard nothing")
                    .hasStackTraceContaining("$NextSocket#open would guard nothing")
                    .hasStackTraceContaining("$Routes#route would guard nothing")
                    .hasStackTraceContaining("$Reports would guard nothing")
                    .hasStackTraceContaining("$Overloaded#list would guard nothing")
                    .hasStackTraceContaining("$AdminOnly would guard nothing")
                    .hasStackTraceContaining("library.Payroll#pay would guard nothing")
                    .hasStackTraceContaining("$Mixed#route, which Quarkus REST does not serve")
                    .hasStackTraceContaining("$AdminService, which is no resource")
                    .hasStackTraceContaining("$Stricter, which is served as")
                    .hasStackTraceContaining("qelos.routes.protected"));

    @Test
    void failsTheBuild() {
        fail("The app should not have started");
    }
}
