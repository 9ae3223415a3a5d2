package org.qelos4j.micronaut.internal;

import io.micrometer.core.instrument.MeterRegistry;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Requires;
import jakarta.inject.Singleton;
import org.qelos4j.spi.QelosMetrics;

@Factory
@Requires(classes = MeterRegistry.class)
@Requires(beans = MeterRegistry.class)
final class MetricsFactory {
    @Singleton
    QelosMetrics metrics(MeterRegistry registry) {
        return new QelosMetrics(registry);
    }
}
