package org.qelos4j.testkit;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Lets a test wait for something, and fails it if that does not come. */
final class Waiting {
    static final Duration PATIENCE = Duration.ofSeconds(30);

    private Waiting() {}

    /** The caller holds the monitor, and whoever makes the condition true notifies it. */
    static void until(Object monitor, BooleanSupplier condition, Duration timeout, Supplier<String> state) {
        long deadline = System.nanoTime() + timeout.toNanos();
        while (!condition.getAsBoolean()) {
            long left = deadline - System.nanoTime();
            if (left <= 0) {
                throw new AssertionError("After " + timeout.toMillis() + " ms, " + state.get());
            }
            try {
                TimeUnit.NANOSECONDS.timedWait(monitor, left);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new AssertionError("Interrupted while " + state.get(), e);
            }
        }
    }
}
