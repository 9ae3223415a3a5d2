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
        return entries.isEmpty() ? null : get(key, clock.millis());
    }

    /** For a caller that has just read the clock. */
    public @Nullable V get(K key, long now) {
        Entry<V> entry = entries.get(key);
        // A clock that is set back must not keep an entry alive until it catches up.
        return entry != null && Math.abs(now - entry.writtenAt()) < ttlMillis ? entry.value() : null;
    }

    public boolean isEmpty() {
        return entries.isEmpty();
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

    /** Returns the value that it had. */
    public synchronized @Nullable V remove(K key) {
        V value = get(key);
        entries.remove(key);
        oldestFirst.remove(key);
        return value;
    }
}
