package org.qelos4j.testkit;

import java.time.Duration;

/** Holds calls until a test releases them, so that it can show what runs in parallel without sleeping. */
public final class Gate implements AutoCloseable {
    private final Fault fault;

    Gate(Fault fault) {
        this.fault = fault;
    }

    /** Returns how many calls it has held. */
    public long arrivals() {
        return fault.hits();
    }

    /**
     * Waits until it has held this many calls.
     *
     * @throws AssertionError after 30 seconds, or if the thread is interrupted
     */
    public void awaitArrivals(int count) {
        fault.awaitHits(count);
    }

    /**
     * Waits until it has held this many calls.
     *
     * @throws AssertionError after the timeout, or if the thread is interrupted
     */
    public void awaitArrivals(int count, Duration timeout) {
        fault.awaitHits(count, timeout);
    }

    /** Lets the held calls go on, and holds no more. */
    public void release() {
        fault.clear();
    }

    /** Does {@link #release}. */
    @Override
    public void close() {
        release();
    }
}
