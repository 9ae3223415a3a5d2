package org.qelos4j.internal.identity;

import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.cache.ExpiringCache;
import org.qelos4j.internal.config.Settings;
import org.qelos4j.model.QelosUser;

/** Recent verdicts. Rejections are kept apart, so that junk cannot push users out. */
final class IdentityCache {
    /** How long an expired entry is kept, as a sign that its credential is a real user's and not junk. */
    private static final Duration KNOWN_FOR = Duration.ofSeconds(30);

    private record Entry(Verdict verdict, long expiry, long mark) {}

    private final ExpiringCache<Digest, Entry> users;
    private final ExpiringCache<Digest, Verdict> rejections;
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
    Verdict get(Digest key) {
        Entry entry = users.get(key);
        if (entry != null
                && clock.millis() < entry.expiry
                && !evictions.affects(entry.verdict.identity(), entry.mark)) {
            return entry.verdict;
        }
        return rejections.get(key);
    }

    Optional<QelosUser> lastKnownUser(Digest key) {
        return Optional.ofNullable(users.get(key))
                .flatMap(entry -> entry.verdict.identity().user());
    }

    /**
     * Takes the eviction mark from before the lookup began, so that a write during the lookup still evicts the entry.
     */
    void putUser(Digest key, Verdict verdict, long tokenExpiry, long mark) {
        users.put(key, new Entry(verdict.asCached(), Math.min(tokenExpiry, clock.millis() + ttlMillis), mark));
    }

    void putRejection(Digest key, Verdict verdict) {
        users.remove(key);
        rejections.put(key, verdict.asCached());
    }
}
