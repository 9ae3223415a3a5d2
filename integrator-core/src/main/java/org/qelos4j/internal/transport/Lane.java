package org.qelos4j.internal.transport;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.transport.TransportException.Kind;

/**
 * Runs blocking calls on a bounded number of threads, and queues the rest inside their deadlines. A fixed pool would
 * start a thread for every call until it was full; this reuses an idle one first.
 */
public final class Lane {
    private final Threads threads;
    private final int width;
    private final Set<Job<?>> urgent = new LinkedHashSet<>();
    private final Set<Job<?>> backlog = new LinkedHashSet<>();
    private int running;

    Lane(Threads threads, int width) {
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

    /** As {@link #submit}, on the calling thread. */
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
        for (Job<?> job = first; job != null; job = next()) {
            job.run();
        }
    }

    private synchronized @Nullable Job<?> next() {
        Set<Job<?>> queue = urgent.isEmpty() ? backlog : urgent;
        if (queue.isEmpty()) {
            running--;
            return null;
        }
        Job<?> job = queue.iterator().next();
        queue.remove(job);
        return job;
    }

    private void expire(Job<?> job) {
        synchronized (this) {
            if (!backlog.remove(job) && !urgent.remove(job)) {
                return;
            }
        }
        // Not on the timer's thread, which the caller's own stages could block.
        threads.execute(() -> job.result.completeExceptionally(queuedTooLong()));
    }

    public static TransportException queuedTooLong() {
        return new TransportException(Kind.QUEUED_TOO_LONG, "too many calls are already waiting on Qelos");
    }

    private static final class Job<T> {
        final CompletableFuture<T> result = new CompletableFuture<>();
        final Callable<T> work;
        volatile @Nullable Future<?> expiry;

        Job(Callable<T> work) {
            this.work = work;
        }

        void run() {
            Future<?> timer = expiry;
            if (timer != null) {
                timer.cancel(false);
            }
            try {
                if (!result.isCancelled()) {
                    result.complete(work.call());
                }
            } catch (Throwable failure) {
                result.completeExceptionally(failure);
            }
        }
    }
}
