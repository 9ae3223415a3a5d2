package org.qelos4j.internal.client;

import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.cache.ExpiringCache;
import org.qelos4j.internal.transport.CallLimiter;
import org.qelos4j.internal.transport.Transport;
import org.qelos4j.spi.EventLoop;

/** What all the SDKs for one Qelos share, so that making one for a request costs a single object. */
public final class SdkRuntime {
    private static final int MOST_SCHEMAS = 1_000;

    public final Transport transport;
    final CallLimiter limiter;
    public final Duration timeout;
    public final Clock clock;

    /** Blueprints by key, kept for their properties, which are the same for every user. */
    public final ExpiringCache<String, Map<String, @Nullable Object>> schemas;

    final @Nullable EventLoop eventLoop;

    public SdkRuntime(Transport transport, Duration timeout, Clock clock, @Nullable EventLoop eventLoop) {
        this.transport = transport;
        this.limiter = transport.newLimiter(Transport.MAX_CALLS);
        this.timeout = timeout;
        this.clock = clock;
        this.schemas = new ExpiringCache<>(Duration.ofMinutes(1), MOST_SCHEMAS, clock);
        this.eventLoop = eventLoop;
    }
}
