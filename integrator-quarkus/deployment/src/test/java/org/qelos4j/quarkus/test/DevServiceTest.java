package org.qelos4j.quarkus.test;

import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.quarkus.test.QuarkusUnitTest;
import io.quarkus.test.common.http.TestHTTPResource;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.net.URI;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.qelos4j.QelosContext;

/** An app with no Qelos URL, under a root path, with a catch-all resource and a meter registry. */
class DevServiceTest {
    @RegisterExtension
    static final QuarkusUnitTest APP = new QuarkusUnitTest()
            .withApplicationRoot(jar -> jar.addClasses(Browser.class, Pages.class, Account.class, Meters.class))
            .withConfiguration("""
                    quarkus.http.root-path=/shop
                    qelos.stand-in=true
                    qelos.auth-path=/auth
                    qelos.timeout.identity=10s
                    qelos.routes.protected[0]=/account
                    """)
            .setLogRecordPredicate(record -> record.getLoggerName().startsWith("org.qelos4j"))
            .assertLogRecords(records -> assertThat(records)
                    .anySatisfy(record ->
                            assertThat(record.getMessage()).contains("stand-in", "ada@example.test / ada-demo-pass")));

    @Path("{anything:(?!api/workspaces).*}")
    public static class Pages {
        @GET
        public String page(@Context QelosContext context) {
            return "page " + context.status();
        }
    }

    @Singleton
    public static class Account {
        void routes(@Observes Router router) {
            router.route("/account/export/*").handler(routing -> routing.end("secret"));
            router.route("/account/*").handler(routing -> {
                if (routing.normalizedPath().endsWith("/other")) {
                    routing.end("secret");
                } else {
                    routing.next();
                }
            });
        }

        @Path("/account/orders")
        public static class Orders {
            @GET
            public String list() {
                return "secret";
            }
        }
    }

    @Singleton
    static class Meters {
        @Produces
        @Singleton
        SimpleMeterRegistry registry() {
            return new SimpleMeterRegistry();
        }
    }

    @TestHTTPResource
    URI app;

    @Inject
    MeterRegistry registry;

    @Test
    void demoUserSignsInAndIsCounted() {
        Browser browser = new Browser(app);
        String cookie = browser.signInAsDemoUser("/auth/login");
        double before = lookups();

        assertThat(browser.get("/account").statusCode()).isEqualTo(401);
        assertThat(browser.get("/account", "Cookie", cookie).body()).isEqualTo("page AUTHENTICATED");
        assertThat(lookups()).isEqualTo(before + 1);
    }

    @Test
    void catchAllWinsOverTheProxyForItsMethodOnlyAndNeverOverSignIn() {
        Browser browser = new Browser(app);
        String cookie = browser.signInAsDemoUser("/api/signin");

        assertThat(browser.get("/api/me", "Cookie", cookie).body()).isEqualTo("page AUTHENTICATED");
        assertThat(browser.get("/api/workspaces", "Cookie", cookie).body()).contains("Harbour Books");
        assertThat(browser.get("/auth/session", "Cookie", cookie).body()).contains("ada@example.test");
    }

    /** This app has no CORS filter to answer first. */
    @Test
    void preflightPassesARouteRuleOnlyOnItsWayToAResource() {
        HttpResponse<String> resource = preflight("/account/orders");
        assertThat(resource.statusCode()).isEqualTo(200);
        assertThat(resource.body()).isEmpty();

        assertThat(preflight("/account/export/all").statusCode()).isEqualTo(401);
        assertThat(preflight("/account/other").statusCode()).isEqualTo(404);
    }

    private HttpResponse<String> preflight(String path) {
        return new Browser(app)
                .send(
                        "OPTIONS",
                        path,
                        BodyPublishers.noBody(),
                        "Origin",
                        "https://app.example.test",
                        "Access-Control-Request-Method",
                        "GET");
    }

    private double lookups() {
        return registry.get("qelos.lookups")
                .tag("result", "authenticated")
                .counter()
                .count();
    }
}
