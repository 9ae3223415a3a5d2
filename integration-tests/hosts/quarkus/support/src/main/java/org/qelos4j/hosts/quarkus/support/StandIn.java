package org.qelos4j.hosts.quarkus.support;

import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.Config;
import org.qelos4j.QelosConfig;
import org.qelos4j.testkit.FakeQelos;

/** Starts the stand-in inside the app, and adds its address to the app's {@code qelos.*} settings. */
@Singleton
public class StandIn {
    @Produces
    @Singleton
    public FakeQelos start() {
        return FakeQelos.start();
    }

    public void stop(@Disposes FakeQelos qelos) {
        qelos.close();
    }

    @Produces
    @Singleton
    public QelosConfig config(FakeQelos qelos, Config settings) {
        QelosConfig.Builder config = QelosConfig.builder().appUrl(qelos.url()).set("timeout.identity", "10s");
        for (String key : QelosConfig.keys()) {
            settings.getOptionalValue(key, String.class).ifPresent(value -> config.set(key, value));
        }
        return config.build();
    }
}
