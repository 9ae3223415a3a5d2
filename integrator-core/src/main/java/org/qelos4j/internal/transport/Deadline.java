package org.qelos4j.internal.transport;

import java.time.Duration;

/** The moment by which some work has to end, on the monotonic clock that the JDK's own waits use. */
public final class Deadline {
    private final long nanoTime;

    private Deadline(long nanoTime) {
        this.nanoTime = nanoTime;
    }

    public static Deadline after(Duration duration) {
        return new Deadline(System.nanoTime() + duration.toNanos());
    }

    /** Never negative. */
    public long nanosLeft() {
        return Math.max(0, nanoTime - System.nanoTime());
    }

    public boolean hasPassed() {
        return nanosLeft() == 0;
    }

    /** Halfway between now and this deadline. */
    public Deadline halfway() {
        return after(Duration.ofNanos(nanosLeft() / 2));
    }
}
