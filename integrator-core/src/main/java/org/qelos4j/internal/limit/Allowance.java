package org.qelos4j.internal.limit;

import static java.util.concurrent.CompletableFuture.completedFuture;

import io.github.bucket4j.ConsumptionProbe;
import io.github.bucket4j.distributed.AsyncBucketProxy;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.config.RateLimits;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.internal.transport.Threads;

/** What one client has left under one limit. Its futures fail with {@link LimitExceeded}. */
final class Allowance {
    private final AsyncBucketProxy bucket;
    private final RateLimits.Limit limit;
    private final Threads threads;
    private final Clock clock;

    private final Queue<CompletableFuture<Ticket>> waiting = new ArrayDeque<>();
    private boolean asking;
    private int unsettled;

    Allowance(AsyncBucketProxy bucket, RateLimits.Limit limit, Threads threads, Clock clock) {
        this.bucket = bucket;
        this.limit = limit;
        this.threads = threads;
        this.clock = clock;
    }

    CompletableFuture<?> take() {
        return bucket.tryConsumeAndReturnRemaining(1).thenAccept(probe -> {
            if (!probe.isConsumed()) {
                throw exceeded(probe);
            }
        });
    }

    CompletableFuture<Boolean> isSpent() {
        return bucket.getAvailableTokens().thenApply(left -> left <= 0);
    }

    /**
     * Takes a place before the attempt, or a burst of guesses would all pass before the first had failed. While the last
     * places are held by attempts that may give them back, it waits for those, so that a burst of good ones all pass.
     */
    CompletableFuture<Ticket> reserve() {
        CompletableFuture<Ticket> ticket = new CompletableFuture<>();
        synchronized (this) {
            waiting.add(ticket);
        }
        serveNext();
        return ticket;
    }

    private void serveNext() {
        int held;
        synchronized (this) {
            if (asking || waiting.isEmpty()) {
                return;
            }
            asking = true;
            held = unsettled;
        }
        var unused =
                bucket.tryConsumeAndReturnRemaining(1).whenComplete((probe, failure) -> answered(probe, failure, held));
    }

    private void answered(ConsumptionProbe probe, @Nullable Throwable failure, int heldBefore) {
        boolean admitted = failure == null && probe.isConsumed();
        List<CompletableFuture<Ticket>> served = List.of();
        boolean askAgain;
        synchronized (this) {
            asking = false;
            askAgain = admitted || unsettled < heldBefore;
            if (admitted) {
                unsettled++;
                served = List.of(waiting.remove());
            } else if (failure != null || heldBefore == 0) {
                served = List.copyOf(waiting);
                waiting.clear();
            }
            askAgain &= !waiting.isEmpty();
        }
        if (askAgain) {
            serveLater();
        }
        for (CompletableFuture<Ticket> ticket : served) {
            if (admitted) {
                ticket.complete(this::settle);
            } else {
                ticket.completeExceptionally(failure != null ? failure : exceeded(probe));
            }
        }
    }

    private void settle(boolean counts) {
        CompletableFuture<?> done = counts ? completedFuture(true) : bucket.addTokens(1);
        var unused = done.whenComplete((any, failure) -> {
            if (release()) {
                serveLater();
            }
        });
    }

    /** Returns whether anyone is waiting. */
    private synchronized boolean release() {
        unsettled--;
        return !waiting.isEmpty();
    }

    /** Not on this thread, where a long queue would be served by ever deeper calls. */
    private void serveLater() {
        var unused = threads.at(Deadline.after(Duration.ZERO), this::serveNext);
    }

    private LimitExceeded exceeded(ConsumptionProbe probe) {
        return new LimitExceeded(limit, Duration.ofNanos(probe.getNanosToWaitForRefill()), clock.instant());
    }
}
