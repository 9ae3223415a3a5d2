package org.qelos4j.internal.sdk;

import java.time.Clock;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.cache.ExpiringCache;
import org.qelos4j.internal.sdk.query.Schema;
import org.qelos4j.internal.transport.Lane;
import org.qelos4j.internal.transport.Transport;
import org.qelos4j.spi.EventLoop;

/** What all the SDKs for one Qelos share, so that making one for a request costs a single object. */
public final class Backend {
    private static final int MOST_SCHEMAS = 1_000;

    final Transport transport;
    final Lane lane;
    final Duration timeout;
    final Clock clock;

    /** Blueprints' properties, by key. They are the same for every user. */
    final ExpiringCache<String, Schema> schemas;

    final @Nullable EventLoop eventLoop;

    public Backend(Transport transport, Duration timeout, Clock clock, @Nullable EventLoop eventLoop) {
        this.transport = transport;
        this.lane = transport.newLane(Transport.MAX_CALLS);
        this.timeout = timeout;
        this.clock = clock;
        this.schemas = new ExpiringCache<>(Duration.ofMinutes(1), MOST_SCHEMAS, clock);
        this.eventLoop = eventLoop;
    }
}
