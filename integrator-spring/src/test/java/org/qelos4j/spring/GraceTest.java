package org.qelos4j.spring;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.UUID;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;
import org.qelos4j.testkit.Fault;
import org.qelos4j.testkit.Gate;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class GraceTest {
    @AutoClose
    final FakeQelos qelos = FakeQelos.start();

    @AutoClose
    final RunningApp app = new RunningApp(
            SecurityApp.class,
            "qelos.app-url=" + qelos.url(),
            "qelos.timeout.identity=15s",
            "qelos.cache.ttl=0",
            "qelos.cache.grace=5m");

    /** The cookie of a user whom the app has just seen. With a TTL of zero, their next visit is within the grace. */
    private String afterAVisit(FakeUser user) {
        String cookie = user.sessionCookie();
        assertThat(statusOf("/name", cookie)).isEqualTo(200);
        return cookie;
    }

    private FakeUser member() {
        return qelos.addUser(UUID.randomUUID() + "@example.test", "editor").activeIn("Acme", "admin");
    }

    private int statusOf(String path, String cookie) {
        return app.browser.get(path, "Cookie: " + cookie).status();
    }

    @Test
    void aReadCarriesOnThroughAnOutage() {
        String cookie = afterAVisit(member());
        try (Fault outage = qelos.onAnyCall().respond(500)) {
            assertThat(statusOf("/name", cookie)).isEqualTo(200);
            outage.awaitHits(1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/open/team"})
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

    @ParameterizedTest
    @ValueSource(strings = {"/name", "/editors"})
    void neitherAuthenticatedNorATenantRoleWaits(String path) {
        String cookie = afterAVisit(member());
        try (Gate slow = qelos.onAnyCall().hold()) {
            assertThat(statusOf(path, cookie)).isEqualTo(200);
            slow.awaitArrivals(1);
        }
    }
}
