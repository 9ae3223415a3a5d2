package org.qelos4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qelos4j.TestRequest.get;
import static org.qelos4j.TestRequest.post;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.qelos4j.spi.QelosMetrics;
import org.qelos4j.testkit.FakeTokens;

class EventsTest extends PipelineFixture {
    @Test
    void everyTypeIsReportedAndNoneHoldsASecret() {
        configure("auth-path=/auth", "routes.roles=/admin=admin", "rate-limit.routes=/once=1/1m");
        FakeTokens pair = ada.password("hunter2-secret").expiredTokenPair();
        String session = send(post("/auth/login").form("username=ada%40example.test&password=hunter2-secret"))
                .cookieHeader();
        send(get("/admin?token=query-secret").cookie(pair.cookies()));
        as("qlt_0=junk-secret");
        send(post("/x").cookie(session).with("Origin", "https://evil.test"));
        send(post("/auth/logout").cookie(session));
        send(get("/once"));
        send(get("/once"));
        qelos.refuseConnections();
        as(ada.sessionCookie());

        assertThat(events).extracting(QelosEvent::type).contains(QelosEvent.Type.values());
        assertThat(events)
                .filteredOn(event -> event.type() == QelosEvent.Type.UPSTREAM_CALL)
                .allMatch(event -> event.duration().isPresent());
        assertThat(events)
                .filteredOn(event -> event.type() != QelosEvent.Type.UPSTREAM_CALL)
                .allMatch(event -> event.clientAddress().equals(Optional.of("192.0.2.1")));
        assertThat(events.toString() + log)
                .doesNotContain("-secret", session.substring(6), pair.accessToken(), pair.refreshToken());
    }

    @Test
    void aThrowingListenerBreaksNoRequestAndNoOtherListener() {
        MeterRegistry registry = new SimpleMeterRegistry();
        use(builder()
                .listener(event -> {
                    throw new IllegalStateException("full disk");
                })
                .listener(new QelosMetrics(registry)));
        String cookie = ada.sessionCookie();
        assertThat(as(cookie).userId()).isEqualTo(ada.id());
        assertThat(as(cookie).userId()).isEqualTo(ada.id());
        assertThat(registry.get("qelos.upstream").tag("status", "2xx").timer().count())
                .isEqualTo(2);
        as("qlt_0=junk");

        assertThat(registry.get("qelos.lookups")
                        .tag("result", "authenticated")
                        .counter()
                        .count())
                .isEqualTo(2);
        assertThat(registry.get("qelos.lookups")
                        .tag("result", "rejected")
                        .counter()
                        .count())
                .isEqualTo(1);
        assertThat(registry.get("qelos.cache.hits").counter().count()).isEqualTo(1);
        assertThat(warnings()).hasSize(1);
    }

    @Test
    void aLogoutNamesTheUserOnlyIfQelosHasVouchedForThem() {
        configure("auth-path=/auth");
        String seen = ada.sessionCookie();
        as(seen);
        send(post("/auth/logout").cookie(seen));
        send(post("/auth/logout").cookie(seen + "forged"));
        assertThat(events)
                .filteredOn(event -> event.type() == QelosEvent.Type.SIGNED_OUT)
                .extracting(event -> event.userId().orElse("nobody"))
                .containsExactly(ada.id(), "nobody");
    }

    @Test
    void oneDebugLineSaysWhyARequestIsAnonymous() {
        log.clear();
        send(get("/a"));
        send(get("/b").bearer("junk"));
        assertThat(log)
                .containsExactly(
                        "FINE GET /a is anonymous: it has no credential",
                        "FINE GET /b is anonymous: Qelos refused the BEARER credential");
    }
}
