package org.qelos4j.internal.proxy;

import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.internal.transport.Threads;
import org.qelos4j.internal.transport.Wait;
import org.qelos4j.spi.SuspendableExecutor;

/** What an adapter that has given its thread back can do about the call. */
record Suspension(Wait headers, Threads threads, Executor executor) implements SuspendableExecutor.ProxiedCall {
    @Override
    public void cancel() {
        headers.cancel();
    }

    @Override
    public Future<?> after(Duration delay, Runnable task) {
        return threads.at(Deadline.after(delay), () -> {
            if (!threads.isClosed()) {
                executor.execute(task);
            }
        });
    }
}
