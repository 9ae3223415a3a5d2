package org.qelos4j.micronaut.internal;

import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Requires;
import io.micronaut.context.annotation.Secondary;
import jakarta.inject.Singleton;
import org.qelos4j.QelosIntegrator;
import org.qelos4j.testkit.FakeQelos;

/** Offers the integrator's stand-in as a bean. The integrator closes it. */
@Factory
@Requires(classes = FakeQelos.class)
final class StandInFactory {
    @Singleton
    @Secondary
    @Requires(classes = FakeQelos.class)
    @Requires(property = "qelos.stand-in")
    FakeQelos standIn(QelosIntegrator integrator) {
        return integrator
                .standIn(FakeQelos.class)
                .orElseThrow(() -> new IllegalStateException("There is no FakeQelos to inject: qelos.stand-in is off"));
    }
}
