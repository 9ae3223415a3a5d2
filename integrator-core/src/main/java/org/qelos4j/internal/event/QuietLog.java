package org.qelos4j.internal.event;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Clock;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Logs one kind of trouble at most every 30 seconds, since every request may run into it. */
public final class QuietLog {
    public static final Logger LOGGER = System.getLogger("org.qelos4j");

    private static final long QUIET_MILLIS = 30_000;

    private final Clock clock;
    private final AtomicLong quietUntil = new AtomicLong(Long.MIN_VALUE);

    public QuietLog(Clock clock) {
        this.clock = clock;
    }

    public void log(Level level, String message, @Nullable Throwable cause) {
        long now = clock.millis();
        long until = quietUntil.get();
        if (now >= until && quietUntil.compareAndSet(until, now + QUIET_MILLIS)) {
            LOGGER.log(level, message, cause);
        }
    }
}
