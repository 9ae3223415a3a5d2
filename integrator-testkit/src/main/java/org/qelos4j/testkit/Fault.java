package org.qelos4j.testkit;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.qelos4j.testkit.internal.http.Exchange;

/** A fault that is in force. Closing it clears it. */
public final class Fault implements AutoCloseable {
    /** What a fault does to a call. */
    @FunctionalInterface
    interface Effect {
        void apply(Fault fault, Exchange exchange) throws IOException;
    }

    private final CountDownLatch cleared = new CountDownLatch(1);
    private final Predicate<Exchange> selects;
    private final long times;
    private final boolean onlyWaits;
    private final Effect effect;
    private long taken;
    private long hits;

    Fault(Predicate<Exchange> selects, long times, boolean onlyWaits, Effect effect) {
        this.selects = selects;
        this.times = times;
        this.onlyWaits = onlyWaits;
        this.effect = effect;
    }

    /** Returns how many calls it has met. */
    public synchronized long hits() {
        return hits;
    }

    /**
     * Waits until it has met this many calls in all.
     *
     * @throws AssertionError after 30 seconds, or if the thread is interrupted
     */
    public void awaitHits(int count) {
        awaitHits(count, Waiting.PATIENCE);
    }

    /** Ends the fault. Calls that it delays or stalls carry on at once, and endless bodies are broken off. */
    public void clear() {
        cleared.countDown();
    }

    /** Does {@link #clear}. */
    @Override
    public void close() {
        clear();
    }

    synchronized void awaitHits(int count, Duration timeout) {
        Waiting.until(
                this, () -> hits >= count, timeout, () -> "only " + hits + " of " + count + " calls have arrived");
    }

    boolean isCleared() {
        return cleared.getCount() == 0;
    }

    boolean onlyWaits() {
        return onlyWaits;
    }

    /** Applies the effect, and is true, if this fault is for that call and has a turn left. */
    boolean tryOn(Exchange exchange) throws IOException {
        if (isCleared() || !selects.test(exchange) || !takeTurn()) {
            return false;
        }
        effect.apply(this, exchange);
        return true;
    }

    synchronized void hit() {
        hits++;
        notifyAll();
    }

    void stall() throws IOException {
        pause(Duration.ofNanos(Long.MAX_VALUE));
    }

    void pause(Duration atMost) throws IOException {
        try {
            boolean unused = cleared.await(atMost.toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("FakeQelos was closed");
        }
    }

    private synchronized boolean takeTurn() {
        return taken++ < times;
    }
}
