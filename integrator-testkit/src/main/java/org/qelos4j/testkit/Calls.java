package org.qelos4j.testkit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.qelos4j.testkit.internal.http.CallPattern;

/**
 * The calls that a {@link FakeQelos} has had since it started or was cleared. A call is recorded as it arrives, before
 * any fault. Memory is bounded: all calls are counted, but only the latest 2,000 are kept.
 */
public final class Calls {
    private static final int CALLS_KEPT = 2_000;
    private static final int TARGETS_COUNTED = 20_000;

    private final Deque<Call> latest = new ArrayDeque<>();
    private final Map<Target, Long> counts = new HashMap<>();
    private boolean countsIncomplete;
    private long total;
    private int inFlight;

    Calls() {}

    /** Returns the number of calls. */
    public synchronized long count() {
        return total;
    }

    /**
     * Returns the number of calls with this method and path, which may hold wildcards.
     *
     * @throws IllegalStateException if over 20,000 different paths were called, so that the number could be too low
     */
    public synchronized long count(String method, String path) {
        CallPattern pattern = new CallPattern(method, path);
        if (countsIncomplete && !counts.containsKey(new Target(method, path))) {
            throw new IllegalStateException("Over " + TARGETS_COUNTED + " different paths were called, so " + pattern
                    + " was not counted in full. Clear the calls sooner.");
        }
        return counts.entrySet().stream()
                .filter(entry -> pattern.matches(entry.getKey().method, CallPattern.segments(entry.getKey().path)))
                .mapToLong(Map.Entry::getValue)
                .sum();
    }

    /** Returns a snapshot of the latest calls, oldest first. */
    public synchronized List<Call> list() {
        return List.copyOf(latest);
    }

    /** Returns those of the latest calls that have this method and path, which may hold wildcards. */
    public List<Call> list(String method, String path) {
        CallPattern pattern = new CallPattern(method, path);
        return list().stream()
                .filter(call -> pattern.matches(call.method(), CallPattern.segments(call.path())))
                .toList();
    }

    /**
     * Returns the latest call.
     *
     * @throws NoSuchElementException if there has been none
     */
    public synchronized Call last() {
        if (latest.isEmpty()) {
            throw new NoSuchElementException("FakeQelos has had no call");
        }
        return latest.getLast();
    }

    /** Returns how many calls are being served or held. A client can have its reply just before this falls. */
    public synchronized int inFlight() {
        return inFlight;
    }

    /**
     * Waits until no call is in flight.
     *
     * @throws AssertionError after 30 seconds, or if the thread is interrupted
     */
    public synchronized void awaitIdle() {
        Waiting.until(this, () -> inFlight == 0, Waiting.PATIENCE, () -> inFlight + " calls are still in flight");
    }

    /** Forgets the calls and their counts. */
    public synchronized void clear() {
        latest.clear();
        counts.clear();
        countsIncomplete = false;
        total = 0;
    }

    @Override
    public synchronized String toString() {
        return total + " calls, ending with "
                + latest.stream().skip(Math.max(0, latest.size() - 20)).toList();
    }

    synchronized void begin(Call call) {
        total++;
        inFlight++;
        if (latest.size() == CALLS_KEPT) {
            latest.removeFirst();
        }
        latest.addLast(call);
        Target target = new Target(call.method(), call.path());
        if (counts.size() < TARGETS_COUNTED || counts.containsKey(target)) {
            counts.merge(target, 1L, Long::sum);
        } else {
            countsIncomplete = true;
        }
    }

    synchronized void end() {
        if (--inFlight == 0) {
            notifyAll();
        }
    }

    private record Target(String method, String path) {}
}
