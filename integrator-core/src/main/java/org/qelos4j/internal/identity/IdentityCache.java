package org.qelos4j.internal.identity;

import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.cache.ExpiringCache;
import org.qelos4j.internal.config.Settings;
import org.qelos4j.model.QelosUser;

/** Recent answers. Rejections are kept apart, so that junk cannot push users out. */
final class IdentityCache {
    /** How long past its use an entry still shows that its credential is a real user's. */
    private static final Duration KNOWN_FOR = Duration.ofSeconds(30);

    private record Entry(Lookup lookup, long expiry, long mark) {}

    private final ExpiringCache<Digest, Entry> users;
    private final ExpiringCache<Digest, Lookup> rejections;
    private final Evictions evictions;
    private final Clock clock;
    private final long ttlMillis;

    IdentityCache(Settings.Identity settings, Evictions evictions, Clock clock) {
        this.users = new ExpiringCache<>(settings.cacheTtl().plus(KNOWN_FOR), settings.cacheSize(), clock);
        this.rejections = new ExpiringCache<>(settings.cacheTtl(), settings.cacheSize(), clock);
        this.evictions = evictions;
        this.clock = clock;
        this.ttlMillis = settings.cacheTtl().toMillis();
    }

    @Nullable
    Lookup get(Digest key) {
        Entry entry = users.get(key);
        if (entry != null && clock.millis() < entry.expiry && !evictions.affects(entry.lookup.identity(), entry.mark)) {
            return entry.lookup;
        }
        return rejections.get(key);
    }

    Optional<QelosUser> lastKnownUser(Digest key) {
        return Optional.ofNullable(users.get(key))
                .flatMap(entry -> entry.lookup.identity().user());
    }

    /** The mark is from before the lookup began, so that a write that overlapped it still evicts it. */
    void putUser(Digest key, Lookup lookup, long tokenExpiry, long mark) {
        users.put(key, new Entry(lookup.asCached(), Math.min(tokenExpiry, clock.millis() + ttlMillis), mark));
    }

    void putRejection(Digest key, Lookup lookup) {
        users.remove(key);
        rejections.put(key, lookup.asCached());
    }
}
