package org.qelos4j.quarkus.test;

import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.qelos4j.QelosConfig;
import org.qelos4j.testkit.FakeQelos;

/** Starts the stand-in inside the app, whose class loader the test methods share. */
@Singleton
class StandIn {
    @Produces
    @Singleton
    FakeQelos start() {
        return FakeQelos.start();
    }

    void stop(@Disposes FakeQelos qelos) {
        qelos.close();
    }

    @Produces
    @Singleton
    QelosConfig config(FakeQelos qelos) {
        return QelosConfig.builder()
                .appUrl(qelos.url())
                .set("skip-paths", "/open")
                .set("routes.protected", "/vertx/guarded,/members.txt")
                .set("auth-path", "/auth")
                .set("health.enabled", "true")
                .set("login-url", "/login")
                .set("timeout.identity", "10s")
                .build();
    }
}
