package org.qelos4j.servlet.internal;

import jakarta.servlet.AsyncContext;
import java.time.Duration;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qelos4j.spi.SuspendableExecutor;

/**
 * Runs a proxied request's tasks one at a time: on the request's own thread while that waits, and once it has been given
 * back, on whichever of the container's threads is free.
 */
final class RequestTasks implements SuspendableExecutor {
    private static final System.Logger LOG = System.getLogger("org.qelos4j");
    private static final long LONGEST_TASK_MILLIS = 200;

    private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
    private final AtomicBoolean idle = new AtomicBoolean();
    private final AtomicBoolean calledBack = new AtomicBoolean();
    private final Lock running = new ReentrantLock();
    private final Thread requestThread = Thread.currentThread();
    private volatile @Nullable AsyncContext async;
    private volatile @Nullable ProxiedCall call;
    private volatile long proxiedSince;
    private volatile boolean over;

    @Override
    public void maySuspend(ProxiedCall proxied) {
        proxiedSince = System.nanoTime();
        call = proxied;
    }

    boolean isProxied() {
        return call != null;
    }

    ProxiedCall call() {
        return Objects.requireNonNull(call);
    }

    /**
     * Runs tasks on the request's thread until the condition holds. An interrupt is put off until then.
     *
     * @param patience how long after the proxied call began to give up, asked again after each task; null for never
     * @return false if it gave up
     */
    boolean runUntil(BooleanSupplier condition, Supplier<@Nullable Duration> patience) {
        boolean interrupted = false;
        try {
            while (!condition.getAsBoolean()) {
                Runnable task = tasks.poll();
                if (task != null) {
                    task.run();
                    continue;
                }
                Duration limit = call == null ? null : patience.get();
                long left = limit == null ? Long.MAX_VALUE : proxiedSince + limit.toNanos() - System.nanoTime();
                if (left <= 0) {
                    return false;
                }
                LockSupport.parkNanos(this, left);
                interrupted |= Thread.interrupted();
            }
            return true;
        } finally {
            if (interrupted) {
                requestThread.interrupt();
            }
        }
    }

    /** Tasks now wait for the container's first callback, which shows that the filters have let go of the response. */
    void suspend(AsyncContext started) {
        async = started;
    }

    @Override
    public void execute(Runnable task) {
        tasks.add(task);
        AsyncContext started = async;
        if (started == null && !over) {
            LockSupport.unpark(requestThread);
        } else if (idle.compareAndSet(true, false) && (started == null || !dispatch(started))) {
            // The request is over, so what is left only ends the call to Qelos.
            drain();
        }
    }

    private boolean dispatch(AsyncContext started) {
        try {
            if (!over) {
                started.start(this::drain);
                return true;
            }
        } catch (RuntimeException ended) {
            over = true;
        }
        return false;
    }

    /** For a callback from the container, whose thread may do the work. */
    void callBack(Runnable task) {
        tasks.add(task);
        if (calledBack.compareAndSet(false, true) || idle.compareAndSet(true, false)) {
            drain();
        }
    }

    private void drain() {
        do {
            for (Runnable task = tasks.poll(); task != null; task = tasks.poll()) {
                running.lock();
                try {
                    task.run();
                } catch (RuntimeException e) {
                    LOG.log(System.Logger.Level.WARNING, "A step of a proxied request failed", e);
                } finally {
                    running.unlock();
                }
            }
            idle.set(true);
        } while (!tasks.isEmpty() && idle.compareAndSet(true, false));
    }

    /** Whether the container's request and response may already be another user's. */
    boolean isOver() {
        return over;
    }

    /** Waits for a task that is running, but not for ever, since that may need a lock which the container holds. */
    void end() {
        over = true;
        try {
            if (running.tryLock(LONGEST_TASK_MILLIS, TimeUnit.MILLISECONDS)) {
                running.unlock();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
