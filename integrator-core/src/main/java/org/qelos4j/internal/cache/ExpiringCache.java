package org.qelos4j.internal.cache;

import java.time.Clock;
import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Keeps each value for a fixed time, and drops the oldest when it is full. Reads take no lock.
 *
 * <p>It is our own because Spring Boot switches an app's cache provider to any cache library that it finds.
 */
public final class ExpiringCache<K, V> {
    private record Entry<V>(V value, long writtenAt) {}

    private final Map<K, Entry<V>> entries = new ConcurrentHashMap<>();
    private final Set<K> oldestFirst = new LinkedHashSet<>();
    private final long ttlMillis;
    private final int maxSize;
    private final Clock clock;

    public ExpiringCache(Duration ttl, int maxSize, Clock clock) {
        this.ttlMillis = ttl.toMillis();
        this.maxSize = maxSize;
        this.clock = clock;
    }

    public @Nullable V get(K key) {
        Entry<V> entry = entries.get(key);
        return entry != null && isFresh(entry) ? entry.value() : null;
    }

    public synchronized void put(K key, V value) {
        entries.put(key, new Entry<>(value, clock.millis()));
        oldestFirst.remove(key);
        oldestFirst.add(key);
        for (Iterator<K> keys = oldestFirst.iterator(); keys.hasNext(); ) {
            K oldest = keys.next();
            if (oldestFirst.size() <= maxSize && get(oldest) != null) {
                return;
            }
            keys.remove();
            entries.remove(oldest);
        }
    }

    /** Returns whether the value was put. */
    public synchronized boolean putIfAbsent(K key, V value) {
        boolean absent = get(key) == null;
        if (absent) {
            put(key, value);
        }
        return absent;
    }

    public synchronized void remove(K key) {
        entries.remove(key);
        oldestFirst.remove(key);
    }

    /** A clock that is set back must not keep an entry alive until it catches up. */
    private boolean isFresh(Entry<V> entry) {
        return Math.abs(clock.millis() - entry.writtenAt()) < ttlMillis;
    }
}
