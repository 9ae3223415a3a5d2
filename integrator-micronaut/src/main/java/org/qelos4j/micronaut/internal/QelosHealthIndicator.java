package org.qelos4j.micronaut.internal;

import io.micronaut.context.annotation.Requires;
import io.micronaut.core.async.publisher.Publishers;
import io.micronaut.health.HealthStatus;
import io.micronaut.management.health.indicator.HealthIndicator;
import io.micronaut.management.health.indicator.HealthResult;
import jakarta.inject.Singleton;
import org.qelos4j.QelosIntegrator;
import org.reactivestreams.Publisher;

@Singleton
@Requires(classes = HealthIndicator.class)
final class QelosHealthIndicator implements HealthIndicator {
    private final QelosIntegrator qelos;

    QelosHealthIndicator(QelosIntegrator qelos) {
        this.qelos = qelos;
    }

    @Override
    public Publisher<HealthResult> getResult() {
        return !qelos.pipeline().reportsHealth()
                ? Publishers.empty()
                : Publishers.fromCompletableFuture(() -> qelos.checkHealth()
                        .thenApply(health -> HealthResult.builder(
                                        "qelos", health.isUp() ? HealthStatus.UP : HealthStatus.DOWN)
                                .details(health.details())
                                .build()));
    }
}
