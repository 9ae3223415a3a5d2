package org.qelos4j.hosts.quarkus.handlers;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.qute.Template;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.test.QuarkusUnitTest;
import io.quarkus.test.common.http.TestHTTPResource;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.net.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.qelos4j.hosts.quarkus.support.Client;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;

/** Dev Services are off here, so it is core that starts the stand-in. */
class QuteTest {
    @RegisterExtension
    static final QuarkusUnitTest APP = new QuarkusUnitTest()
            .withApplicationRoot(jar -> jar.addClass(Home.class).addAsResource("qute/home.html", "templates/home.html"))
            // The library's misplaced guards are there for other tests.
            .overrideConfigKey(
                    "quarkus.class-loading.removed-resources.\"org.qelos4j:hosts-quarkus-library\"",
                    "org/qelos4j/hosts/quarkus/library/Payroll.class,org/qelos4j/hosts/quarkus/library/AdminBase.class")
            .withConfiguration("""
                    qelos.stand-in=true
                    qelos.timeout.identity=15s
                    """);

    @Path("/home")
    public static class Home {
        @Inject
        Template home;

        @GET
        @Produces("text/html")
        public TemplateInstance page() {
            return home.instance();
        }
    }

    @TestHTTPResource
    URI app;

    @Inject
    FakeQelos qelos;

    private String pageOf(FakeUser user) {
        return new Client(app).get("/home", "Cookie", user.sessionCookie()).body();
    }

    @Test
    void showsTheUserAsText() {
        assertThat(pageOf(qelos.addUser("markup@example.test", "admin").named("<b>", "Bold")))
                .contains("Hello, &lt;b&gt;", "Admin");
        assertThat(pageOf(qelos.user("bob@example.test")))
                .contains("Hello, Bob")
                .doesNotContain("Admin");
    }

    @Test
    void asksAVisitorToSignIn() {
        assertThat(new Client(app).get("/home").body()).contains("Sign in").doesNotContain("Hello");
    }
}
