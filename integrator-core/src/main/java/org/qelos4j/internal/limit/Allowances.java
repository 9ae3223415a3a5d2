package org.qelos4j.internal.limit;

import java.time.Clock;
import java.time.Duration;
import org.qelos4j.internal.cache.ExpiringCache;
import org.qelos4j.internal.config.RateLimits;
import org.qelos4j.internal.store.Store;
import org.qelos4j.internal.transport.Threads;

/** The allowances of all clients under one limit. */
final class Allowances {
    private static final Duration AT_HAND_FOR = Duration.ofHours(1);
    private static final int AT_HAND = 10_000;

    private final RateLimits.Limit limit;
    private final StoredBuckets buckets;
    private final ExpiringCache<String, Allowance> atHand;
    private final Threads threads;
    private final Clock clock;

    Allowances(String name, RateLimits.Limit limit, Store store, Threads threads, Clock clock) {
        this.limit = limit;
        // The limit is part of the key, so that a changed setting starts afresh.
        this.buckets =
                new StoredBuckets(store.section("limit:" + name + ":" + limit.count() + "/" + limit.period()), clock);
        this.atHand = new ExpiringCache<>(AT_HAND_FOR, AT_HAND, clock);
        this.threads = threads;
        this.clock = clock;
    }

    Allowance of(String client) {
        Allowance known = atHand.get(client);
        return known != null ? known : create(client);
    }

    private synchronized Allowance create(String client) {
        Allowance allowance = atHand.get(client);
        if (allowance == null) {
            allowance = new Allowance(buckets.bucket(client, limit), limit, threads, clock);
            atHand.put(client, allowance);
        }
        return allowance;
    }
}
