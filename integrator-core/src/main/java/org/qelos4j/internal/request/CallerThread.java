package org.qelos4j.internal.request;

import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.LockSupport;

/** Runs a request's tasks on the thread that waits for it, where its thread-locals are. Later tasks never run. */
public final class CallerThread implements Executor {
    private final Thread thread = Thread.currentThread();
    private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();

    @Override
    public void execute(Runnable task) {
        tasks.add(task);
        LockSupport.unpark(thread);
    }

    /** An interrupt does not end the wait, which has a deadline of its own. It is restored afterwards. */
    public <T> T await(CompletableFuture<T> result) {
        if (!result.isDone()) {
            runUntil(result);
        }
        return result.join();
    }

    private void runUntil(CompletableFuture<?> result) {
        var unused = result.whenComplete((value, failure) -> LockSupport.unpark(thread));
        boolean interrupted = false;
        while (!result.isDone()) {
            Runnable task = tasks.poll();
            if (task == null) {
                LockSupport.park(this);
                interrupted |= Thread.interrupted();
            } else {
                task.run();
            }
        }
        if (interrupted) {
            thread.interrupt();
        }
    }
}
