package org.qelos4j.internal.transport;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.transport.TransportException.Kind;

/** One call's wait for its response headers, which another thread can extend or end. */
public final class Wait {
    private volatile Deadline deadline;
    private volatile @Nullable CompletableFuture<?> step;
    private volatile @Nullable Future<?> alarm;
    private volatile @Nullable IOException ended;

    public Wait(Deadline deadline) {
        this.deadline = deadline;
    }

    public Deadline deadline() {
        return deadline;
    }

    /** Starts the clock again, with this much time from now. */
    public void restart(Duration timeout) {
        deadline = Deadline.after(timeout);
    }

    public void cancel() {
        end(new TransportException(Kind.CANCELLED, "the call was cancelled"));
    }

    /** Fails the step that is under way, unless it has ended by itself, and every later one. */
    public void end(IOException reason) {
        ended = reason;
        CompletableFuture<?> current = step;
        if (current != null) {
            current.completeExceptionally(reason);
        }
    }

    /** Starts the call's next step, and fails it when the wait ends. A step has to stop its own work once it has failed. */
    public <T> CompletableFuture<T> limit(Threads threads, Supplier<CompletableFuture<T>> start) {
        IOException before = ended;
        if (before != null) {
            return CompletableFuture.failedFuture(before);
        }
        CompletableFuture<T> started = start.get();
        step = started;
        IOException meanwhile = ended;
        if (meanwhile != null) {
            started.completeExceptionally(meanwhile);
        }
        watch(threads, started);
        return started.whenComplete((result, failure) -> {
            Future<?> pending = alarm;
            if (pending != null) {
                pending.cancel(false);
            }
        });
    }

    private void watch(Threads threads, CompletableFuture<?> started) {
        if (started.isDone()) {
            return;
        }
        if (threads.isClosed()) {
            cancel();
        } else if (deadline.hasPassed()) {
            end(TransportException.timeout());
        } else {
            alarm = threads.at(deadline, () -> watch(threads, started));
        }
    }
}
