package org.qelos4j.quarkus.internal;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.health.api.AsyncHealthCheck;
import io.smallrye.health.api.HealthType;
import io.smallrye.health.registry.HealthRegistries;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
import org.qelos4j.QelosHealth;
import org.qelos4j.QelosIntegrator;

/**
 * A bean only in apps that have SmallRye Health. It registers its check at start-up, because an annotated one would be
 * listed whatever {@code qelos.health.enabled} says at run time.
 */
@Singleton
public class HealthRegistration {
    private static final String NAME = "qelos";

    void start(@Observes StartupEvent event, QelosIntegrator qelos) {
        if (qelos.pipeline().reportsHealth()) {
            AsyncHealthCheck check =
                    () -> Uni.createFrom().completionStage(qelos::checkHealth).map(HealthRegistration::response);
            HealthRegistries.getRegistry(HealthType.WELLNESS).register(NAME, check);
        }
    }

    /** The registry is static, and outlives a live reload. */
    void stop(@Observes ShutdownEvent event, QelosIntegrator qelos) {
        if (qelos.pipeline().reportsHealth()) {
            HealthRegistries.getRegistry(HealthType.WELLNESS).remove(NAME);
        }
    }

    private static HealthCheckResponse response(QelosHealth health) {
        HealthCheckResponseBuilder response = HealthCheckResponse.named(NAME).status(health.isUp());
        health.details().forEach(response::withData);
        return response.build();
    }
}
