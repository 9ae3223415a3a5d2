package org.qelos4j.internal.identity;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Makes the library's caches. */
public final class Caches {
    private Caches() {}

    /** It runs on the given clock, and keeps house on its callers' threads, not on the host's common pool. */
    public static <K, V> Cache<K, V> expiring(Duration ttl, int maxSize, Clock clock) {
        return Caffeine.newBuilder()
                .executor(Runnable::run)
                .ticker(() -> TimeUnit.MILLISECONDS.toNanos(clock.millis()))
                .expireAfterWrite(ttl)
                .maximumSize(maxSize)
                .build();
    }
}
