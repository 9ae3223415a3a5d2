package org.qelos4j.spi;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.util.List;
import java.util.stream.Stream;
import org.qelos4j.QelosEvent;
import org.qelos4j.QelosListener;

/** Turns events into Micrometer meters. It is the only class in core that needs Micrometer. */
public final class QelosMetrics implements QelosListener {
    private final Counter authenticated;
    private final Counter rejected;
    private final Counter unavailable;
    private final Counter cacheHits;
    private final MeterRegistry registry;
    private final List<Timer> upstreamByStatusClass;

    public QelosMetrics(MeterRegistry registry) {
        this.registry = registry;
        authenticated = lookups(registry, "authenticated");
        rejected = lookups(registry, "rejected");
        unavailable = lookups(registry, "unavailable");
        cacheHits = Counter.builder("qelos.cache.hits")
                .description("Credentials judged without a call to Qelos")
                .register(registry);
        upstreamByStatusClass = Stream.of("none", "1xx", "2xx", "3xx", "4xx", "5xx")
                .map(status -> Timer.builder("qelos.upstream")
                        .description("Calls to Qelos")
                        .tag("status", status)
                        .register(registry))
                .toList();
    }

    private static Counter lookups(MeterRegistry registry, String result) {
        return Counter.builder("qelos.lookups")
                .description("Credentials judged")
                .tag("result", result)
                .register(registry);
    }

    @Override
    public void onEvent(QelosEvent event) {
        switch (event.type()) {
            case AUTHENTICATED -> authenticated.increment();
            case REJECTED -> rejected.increment();
            case UNAVAILABLE -> unavailable.increment();
            case UPSTREAM_CALL ->
                event.duration()
                        .ifPresent(upstreamByStatusClass.get(
                                Math.min(event.status().orElse(0) / 100, 5))::record);
            case RATE_LIMITED ->
                Counter.builder("qelos.rate.limited")
                        .description("Requests refused by a rate limit")
                        .tag("limit", event.reason().orElse("").replace("qelos.rate-limit.", ""))
                        .register(registry)
                        .increment();
            default -> {}
        }
        if (event.cached()) {
            cacheHits.increment();
        }
    }
}
