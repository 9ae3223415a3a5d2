package org.qelos4j.spring.internal.config;

import org.qelos4j.QelosIntegrator;
import org.qelos4j.testkit.FakeQelos;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Fallback;
import org.springframework.context.annotation.Lazy;

/** Offers the integrator's stand-in as a bean. It lacks {@code @Configuration}, so that no component scan finds it. */
public final class StandInConfiguration {
    @Bean(destroyMethod = "") // The integrator closes it.
    @Lazy
    @Fallback
    FakeQelos qelosStandIn(QelosIntegrator integrator) {
        return of(integrator);
    }

    public static FakeQelos of(QelosIntegrator integrator) {
        return integrator
                .standIn(FakeQelos.class)
                .orElseThrow(
                        () -> new IllegalStateException(
                                "The app runs no stand-in for Qelos. Put @AutoConfigureQelos"
                                        + " on the test class. If you build the QelosConfig yourself, set stand-in to true in it."));
    }
}
