package org.qelos4j.sdk;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Qelos answered 429, and retrying was not allowed or did not help within the deadline. */
public final class QelosRateLimitException extends QelosException {
    private static final long serialVersionUID = 1L;

    private final @Nullable Duration retryAfter;

    public QelosRateLimitException(String message, @Nullable Duration retryAfter) {
        super(429, "RATE_LIMITED", message, null);
        this.retryAfter = retryAfter;
    }

    /** How long Qelos asked callers to wait, if it said. */
    public Optional<Duration> retryAfter() {
        return Optional.ofNullable(retryAfter);
    }
}
