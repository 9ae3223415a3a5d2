package org.qelos4j.maven.internal.restore;

import java.time.Duration;
import java.util.function.Supplier;
import org.qelos4j.maven.internal.GoalFailure;
import org.qelos4j.sdk.QelosRateLimitException;

/** Waits out a rate limit. The SDK repeats no write, but one that was answered with 429 had no effect. */
final class Patience {
    private static final int TRIES = 6;
    private static final long LONGEST_WAIT_MILLIS = 60_000;

    private Patience() {}

    static <T> T call(Supplier<T> write) {
        for (int tries = 1; ; tries++) {
            try {
                return write.get();
            } catch (QelosRateLimitException e) {
                if (tries == TRIES) {
                    throw e;
                }
                pause(e.retryAfter().orElse(Duration.ofSeconds(1L << tries)));
            }
        }
    }

    private static void pause(Duration wanted) {
        try {
            Thread.sleep(Math.max(0, Math.min(wanted.toMillis(), LONGEST_WAIT_MILLIS)));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new GoalFailure("The restore was interrupted", e);
        }
    }
}
