package org.qelos4j.quarkus.internal;

import io.micrometer.core.instrument.MeterRegistry;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.qelos4j.QelosListener;
import org.qelos4j.spi.QelosMetrics;

/** A bean only in apps that have the Micrometer extension. */
@Singleton
public class MetricsProducer {
    @Produces
    @Singleton
    QelosListener metrics(MeterRegistry registry) {
        return new QelosMetrics(registry);
    }
}
