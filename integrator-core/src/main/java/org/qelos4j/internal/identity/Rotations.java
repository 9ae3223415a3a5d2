package org.qelos4j.internal.identity;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.qelos4j.internal.cache.ExpiringCache;

/** Keeps the cookies that a lookup behind the grace brought, until the browser's next request can take them. */
final class Rotations {
    private static final Duration KEPT_FOR = Duration.ofDays(1);

    private final ExpiringCache<Digest, List<String>> undelivered;

    Rotations(int size, Clock clock) {
        this.undelivered = new ExpiringCache<>(KEPT_FOR, size, clock);
    }

    void keep(Digest credential, List<String> cookies) {
        if (!cookies.isEmpty()) {
            undelivered.put(credential, cookies);
        }
    }

    boolean isEmpty() {
        return undelivered.isEmpty();
    }

    /** Gives them once, so that an old cookie cannot go on fetching the new one. */
    List<String> take(Digest credential) {
        return undelivered.get(credential) == null
                ? List.of()
                : Objects.requireNonNullElse(undelivered.remove(credential), List.of());
    }
}
