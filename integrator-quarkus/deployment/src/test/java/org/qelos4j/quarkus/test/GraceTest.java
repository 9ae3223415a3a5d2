package org.qelos4j.quarkus.test;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.QuarkusUnitTest;
import io.quarkus.test.common.http.TestHTTPResource;
import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.net.URI;
import java.time.Duration;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qelos4j.QelosConfig;
import org.qelos4j.RequireUser;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;
import org.qelos4j.testkit.Fault;

class GraceTest {
    // Lazy authentication, so that it is the guard that waits for Qelos, and not the identity before it.
    @RegisterExtension
    static final QuarkusUnitTest APP = new QuarkusUnitTest()
            .withApplicationRoot(jar -> jar.addClasses(Browser.class, SecuredResource.class, Members.class))
            .withConfiguration("""
                    quarkus.qelos.devservices.enabled=false
                    quarkus.http.auth.proactive=false
                    quarkus.http.auth.permission.team.paths=/by-policy
                    quarkus.http.auth.permission.team.policy=team
                    quarkus.http.auth.policy.team.roles-allowed=workspace:admin
                    """);

    @Path("/members")
    public static class Members {
        @GET
        @RequireUser(workspaceRoles = "admin")
        public String list() {
            return "ok";
        }

        @Produces
        @Singleton
        static FakeQelos start() {
            return FakeQelos.start();
        }

        static void stop(@Disposes FakeQelos qelos) {
            qelos.close();
        }

        @Produces
        @Singleton
        static QelosConfig config(FakeQelos qelos) {
            return QelosConfig.builder()
                    .appUrl(qelos.url())
                    .set("timeout.identity", "10s")
                    .set("cache.ttl", "0")
                    .set("cache.grace", "5m")
                    .build();
        }
    }

    @TestHTTPResource
    URI app;

    @Inject
    FakeQelos qelos;

    /** The cookie of a user whom the app has just seen. With a TTL of zero, their next visit is within the grace. */
    private String afterAVisit(FakeUser user) {
        String cookie = user.sessionCookie();
        assertThat(statusOf("/anyone", cookie)).isEqualTo(200);
        return cookie;
    }

    private FakeUser member() {
        return qelos.addUser(UUID.randomUUID() + "@example.test", "editor").activeIn("Acme", "admin");
    }

    private int statusOf(String path, String cookie) {
        return new Browser(app).get(path, "Cookie", cookie).statusCode();
    }

    @Test
    void aReadCarriesOnThroughAnOutage() {
        String cookie = afterAVisit(member());
        try (Fault outage = qelos.onAnyCall().respond(500)) {
            assertThat(statusOf("/anyone", cookie)).isEqualTo(200);
            outage.awaitHits(1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/members", "/team", "/by-policy"})
    void whatDependsOnTheWorkspaceWaitsForQelos(String path) {
        FakeUser leaver = member();
        String left = afterAVisit(leaver);
        String stays = afterAVisit(member());
        String unlucky = afterAVisit(member());
        leaver.leave("Acme");

        try (Fault slow = qelos.onAnyCall().delay(Duration.ofMillis(50))) {
            assertThat(statusOf(path, left)).isEqualTo(403);
            assertThat(statusOf(path, stays)).isEqualTo(200);
            assertThat(slow.hits()).isGreaterThanOrEqualTo(2);
        }
        try (Fault outage = qelos.onAnyCall().respond(500)) {
            assertThat(statusOf(path, unlucky)).isEqualTo(503);
            outage.awaitHits(1);
        }
    }
}
