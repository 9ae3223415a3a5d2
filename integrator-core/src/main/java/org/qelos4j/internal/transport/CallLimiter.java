package org.qelos4j.internal.transport;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.transport.TransportException.Kind;

/**
 * Lets a bounded number of calls run at once, and queues the rest inside their deadlines. A fixed pool would
 * start a thread for every call until it was full; this reuses an idle one first.
 */
public final class CallLimiter {
    /** A call to Qelos. */
    public interface Work<T> {
        T call() throws TransportException;
    }

    private final Threads threads;
    private final int width;
    private final Set<Job<?>> urgent = new LinkedHashSet<>();
    private final Set<Job<?>> backlog = new LinkedHashSet<>();
    private int running;

    CallLimiter(Threads threads, int width) {
        this.threads = threads;
        this.width = width;
    }

    /** Once started, the work has to keep to the deadline by itself. */
    public <T> CompletableFuture<T> submit(Deadline deadline, Callable<T> work) {
        return submit(deadline, work, backlog);
    }

    /** As {@link #submit}, ahead of all the ordinary work that is queued. */
    public <T> CompletableFuture<T> submitUrgently(Deadline deadline, Callable<T> work) {
        return submit(deadline, work, urgent);
    }

    private <T> CompletableFuture<T> submit(Deadline deadline, Callable<T> work, Set<Job<?>> queue) {
        Job<T> job = new Job<>(work);
        if (admit(job, queue)) {
            threads.execute(() -> drain(job));
        } else {
            job.expiry = threads.at(deadline, () -> expire(job));
        }
        return job.result;
    }

    /** As {@link #submit}, but the calling thread waits for a place and then does the work. */
    public <T> T call(Deadline deadline, Work<T> work) throws TransportException {
        Job<Boolean> turn = new Job<>(null);
        if (!admit(turn, backlog)) {
            await(turn, deadline);
        }
        try {
            return work.call();
        } finally {
            release();
        }
    }

    /** As {@link #submit}, for work that starts without blocking, and keeps its place until its result is complete. */
    <T> CompletableFuture<T> hold(Deadline deadline, Supplier<CompletableFuture<T>> work) {
        Job<CompletableFuture<T>> job = new Job<>(() -> CompletableFuture.completedFuture(work)
                .thenCompose(Supplier::get)
                .whenComplete((result, failure) -> release()));
        job.keepsPlace = true;
        if (admit(job, backlog)) {
            job.run();
        } else {
            job.expiry = threads.at(deadline, () -> expire(job));
        }
        return job.result.thenCompose(started -> started);
    }

    private void release() {
        Job<?> next = next();
        if (next != null) {
            threads.execute(() -> drain(next));
        }
    }

    private void await(Job<?> turn, Deadline deadline) throws TransportException {
        TransportException failure;
        try {
            turn.result.get(deadline.nanosLeft(), TimeUnit.NANOSECONDS);
            return;
        } catch (TimeoutException | ExecutionException e) {
            failure = queuedTooLong();
        } catch (InterruptedException e) {
            failure = TransportException.interrupted();
        }
        // If the place came just now, the work takes it, and fails by itself.
        if (withdraw(turn)) {
            throw failure;
        }
    }

    /** The outcome of work that runs on the calling thread, with no limit. */
    public static <T> CompletableFuture<T> here(Callable<T> work) {
        Job<T> job = new Job<>(work);
        job.run();
        return job.result;
    }

    /** What the work threw, without the wrapper that a later stage puts round it. */
    public static Throwable cause(Throwable failure) {
        return failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure;
    }

    private synchronized boolean admit(Job<?> job, Set<Job<?>> queue) {
        if (running == width) {
            queue.add(job);
            return false;
        }
        running++;
        return true;
    }

    private void drain(Job<?> first) {
        for (Job<?> job = first; job != null; job = job.keepsPlace ? null : next()) {
            job.run();
        }
    }

    /** Passes a place on. Returns the job that needs a thread for it, if any. */
    private synchronized @Nullable Job<?> next() {
        Set<Job<?>> queue = urgent.isEmpty() ? backlog : urgent;
        if (queue.isEmpty()) {
            running--;
            return null;
        }
        Job<?> job = queue.iterator().next();
        queue.remove(job);
        if (job.work == null) {
            job.run();
            return null;
        }
        return job;
    }

    private synchronized boolean withdraw(Job<?> job) {
        return backlog.remove(job) || urgent.remove(job);
    }

    private void expire(Job<?> job) {
        if (withdraw(job)) {
            // Not on the timer's thread, which the caller's own stages could block.
            threads.execute(() -> job.result.completeExceptionally(queuedTooLong()));
        }
    }

    public static TransportException queuedTooLong() {
        return new TransportException(Kind.QUEUED_TOO_LONG, "too many calls are already waiting on Qelos");
    }

    private static final class Job<T> {
        final CompletableFuture<T> result = new CompletableFuture<>();
        /** Null for a thread that waits for its turn. */
        final @Nullable Callable<T> work;

        volatile @Nullable Future<?> expiry;
        boolean keepsPlace;

        Job(@Nullable Callable<T> work) {
            this.work = work;
        }

        void run() {
            Future<?> timer = expiry;
            if (timer != null) {
                timer.cancel(false);
            }
            try {
                if (!result.isCancelled()) {
                    result.complete(work == null ? null : work.call());
                }
            } catch (Throwable failure) {
                result.completeExceptionally(failure);
            }
        }
    }
}
