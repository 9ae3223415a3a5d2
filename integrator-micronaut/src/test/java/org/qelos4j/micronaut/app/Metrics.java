package org.qelos4j.micronaut.app;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Requires;
import jakarta.inject.Singleton;

@Factory
@Requires(property = "micronaut.security.enabled", value = "true")
class Metrics {
    @Singleton
    MeterRegistry registry() {
        return new SimpleMeterRegistry();
    }
}
