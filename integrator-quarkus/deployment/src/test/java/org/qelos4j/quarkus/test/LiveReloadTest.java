package org.qelos4j.quarkus.test;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.QuarkusDevModeTest;
import io.quarkus.test.common.http.TestHTTPResource;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.net.URI;
import java.util.List;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.qelos4j.QelosContext;
import org.qelos4j.testkit.FakeQelos;

class LiveReloadTest {
    @RegisterExtension
    static final QuarkusDevModeTest APP = new QuarkusDevModeTest()
            .withApplicationRoot(jar -> jar.addClass(Greeting.class)
                    .addAsResource(
                            new StringAsset("qelos.auth-path=/auth\nqelos.timeout.identity=10s\n"),
                            "application.properties"));

    @Path("/greeting")
    public static class Greeting {
        @Inject
        QelosContext context;

        @GET
        public String greet() {
            return context.status() + " " + QelosContext.current().status();
        }
    }

    @TestHTTPResource
    URI app;

    @Test
    void reloadClosesTheIntegratorAndKeepsTheStandInUntilAUrlIsSet() throws InterruptedException {
        Browser browser = new Browser(app);
        String cookie = browser.signInAsDemoUser("/auth/login");
        assertThat(browser.get("/greeting").body()).isEqualTo("ANONYMOUS ANONYMOUS");
        List<Thread> threads = Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("qelos-"))
                .toList();
        assertThat(threads).isNotEmpty();

        APP.modifyResourceFile("application.properties", text -> text + "qelos.require-auth=true\n");

        assertThat(browser.get("/greeting").statusCode()).isEqualTo(401);
        assertThat(browser.get("/greeting", "Cookie", cookie).body()).isEqualTo("AUTHENTICATED AUTHENTICATED");
        for (Thread thread : threads) {
            thread.join(2_000);
            assertThat(thread.isAlive()).as(thread.getName()).isFalse();
        }

        try (FakeQelos own = FakeQelos.start()) {
            APP.modifyResourceFile("application.properties", text -> text + "qelos.app-url=" + own.url() + "\n");

            assertThat(browser.get("/greeting", own.addUser("eve@example.test")).statusCode())
                    .isEqualTo(200);
            assertThat(own.calls().count("GET", "/api/me")).isEqualTo(1);
        }
    }
}
