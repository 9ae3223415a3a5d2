package org.qelos4j.internal.transport;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** Every thread that the library starts. They are daemons, made on demand and let go when idle. */
public final class Threads {
    private static final long IDLE_SECONDS = 10;

    private final ExecutorService pool = new ThreadPoolExecutor(
            0, Integer.MAX_VALUE, IDLE_SECONDS, TimeUnit.SECONDS, new SynchronousQueue<>(), named("qelos-call-"));
    private final ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(1, named("qelos-timer-"));

    Threads() {
        timer.setRemoveOnCancelPolicy(true);
        timer.setKeepAliveTime(IDLE_SECONDS, TimeUnit.SECONDS);
        timer.allowCoreThreadTimeOut(true);
    }

    private static ThreadFactory named(String prefix) {
        AtomicInteger count = new AtomicInteger();
        return task -> {
            // Inheriting thread-locals would carry one request's state into other users' calls.
            Thread thread = new Thread(null, task, prefix + count.incrementAndGet(), 0, false);
            thread.setDaemon(true);
            return thread;
        };
    }

    /** Runs a short task at the deadline, unless it is cancelled first. The task must not block. */
    public Future<?> at(Deadline deadline, Runnable task) {
        try {
            return timer.schedule(task, deadline.nanosLeft(), TimeUnit.NANOSECONDS);
        } catch (RejectedExecutionException closed) {
            return CompletableFuture.runAsync(task, Runnable::run);
        }
    }

    /** One waiter's view of a shared result that never fails: the result, or the fallback once the deadline passes. */
    public <T> CompletableFuture<T> orAt(Deadline deadline, CompletableFuture<T> shared, Supplier<T> fallback) {
        if (shared.isDone()) {
            return shared;
        }
        CompletableFuture<T> own = new CompletableFuture<>();
        Future<?> alarm = at(deadline, () -> own.complete(fallback.get()));
        var unused = shared.thenAccept(result -> {
            alarm.cancel(false);
            own.complete(result);
        });
        return own;
    }

    void execute(Runnable task) {
        try {
            pool.execute(task);
        } catch (RejectedExecutionException closed) {
            // Calls fail at once on a closed transport, so this does not block, and the waiter gets its error.
            task.run();
        }
    }

    public boolean isClosed() {
        return timer.isShutdown();
    }

    void close() {
        timer.shutdown();
        pool.shutdownNow();
    }
}
