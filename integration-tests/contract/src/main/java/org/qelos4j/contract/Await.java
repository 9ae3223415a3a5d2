package org.qelos4j.contract;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Waits on another process, whose clock a test cannot move. */
final class Await {
    static final Duration PATIENCE = Duration.ofSeconds(15);
    private static final Duration POLL = Duration.ofMillis(40);

    private Await() {}

    static void until(String what, BooleanSupplier condition) {
        until(what, PATIENCE, condition);
    }

    static void until(String what, Duration limit, BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (since(start).compareTo(limit) > 0) {
                throw new AssertionError("Waited " + limit.toSeconds() + " s in vain until " + what);
            }
            pause(POLL);
        }
    }

    static Duration since(long nanoTime) {
        return Duration.ofNanos(System.nanoTime() - nanoTime);
    }

    static void pause(Duration length) {
        long start = System.nanoTime();
        while (since(start).compareTo(length) < 0) {
            LockSupport.parkNanos(length.minus(since(start)).toNanos());
        }
    }
}
