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

    private static final long PROFILE_MILLIS = 60_000;

    /**
     * @param readAt when Qelos gave the answer
     * @param profileReadAt when it last gave the user, which a lookup within the grace may leave out
     * @param mark the eviction mark from before the lookup began, so that a write during the lookup still evicts the entry
     */
    record Entry(Verdict verdict, long readAt, long profileReadAt, long tokenExpiry, long mark) {}

    private final ExpiringCache<Digest, Entry> users;
    private final ExpiringCache<Digest, Verdict> rejections;
    private final Evictions evictions;
    private final Clock clock;
    private final long ttlMillis;
    private final long graceMillis;

    IdentityCache(Settings.Identity settings, Evictions evictions, Clock clock) {
        this.users = new ExpiringCache<>(
                settings.cacheTtl().plus(settings.cacheGrace()).plus(KNOWN_FOR), settings.cacheSize(), clock);
        this.rejections = new ExpiringCache<>(settings.cacheTtl(), settings.cacheSize(), clock);
        this.evictions = evictions;
        this.clock = clock;
        this.ttlMillis = settings.cacheTtl().toMillis();
        this.graceMillis = settings.cacheGrace().toMillis();
    }

    /** A verdict that is within the TTL. */
    @Nullable
    Verdict get(Digest key) {
        Entry entry = noOlderThan(ttlMillis, key);
        return entry != null ? entry.verdict : rejections.get(key);
    }

    @Nullable
    Entry withinGrace(Digest key) {
        return graceMillis == 0 ? null : noOlderThan(ttlMillis + graceMillis, key);
    }

    private @Nullable Entry noOlderThan(long millis, Digest key) {
        long now = clock.millis();
        Entry entry = users.get(key, now);
        return entry != null
                        && now - entry.readAt < millis
                        && now < entry.tokenExpiry
                        && !evictions.affects(entry.verdict.identity(), entry.mark)
                ? entry
                : null;
    }

    boolean hasRecentProfile(Entry entry) {
        return clock.millis() - entry.profileReadAt < PROFILE_MILLIS;
    }

    Optional<QelosUser> lastKnownUser(Digest key) {
        return Optional.ofNullable(users.get(key))
                .flatMap(entry -> entry.verdict.identity().user());
    }

    /** @param profileFrom the entry whose user the lookup kept, if it did */
    void putUser(Digest key, Verdict verdict, long tokenExpiry, long mark, @Nullable Entry profileFrom) {
        long now = clock.millis();
        users.put(
                key,
                new Entry(
                        verdict.asCached(),
                        now,
                        profileFrom == null ? now : profileFrom.profileReadAt,
                        tokenExpiry,
                        mark));
    }

    void putRejection(Digest key, Verdict verdict) {
        users.remove(key);
        rejections.put(key, verdict.asCached());
    }
}
