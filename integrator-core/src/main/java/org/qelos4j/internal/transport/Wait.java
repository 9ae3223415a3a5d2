package org.qelos4j.internal.transport;

import java.time.Duration;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.transport.TransportException.Kind;

/**
 * One call's wait for its response headers, which another thread can extend or end. It ends the wait by interrupting
 * it, which is the one way to make the JDK's blocking {@code send} close its connection.
 */
public final class Wait {
    private volatile Deadline deadline;
    private @Nullable Thread waiter;
    private @Nullable Future<?> alarm;
    private @Nullable TransportException ended;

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

    synchronized void begin(Threads threads) throws TransportException {
        if (ended != null) {
            throw ended;
        }
        waiter = Thread.currentThread();
        alarm = threads.at(deadline, () -> ring(threads));
    }

    private synchronized void ring(Threads threads) {
        if (waiter == null) {
            return;
        }
        if (threads.isClosed()) {
            cancel();
        } else if (!deadline.hasPassed()) {
            alarm = threads.at(deadline, () -> ring(threads));
        } else {
            end(TransportException.timeout());
        }
    }

    private synchronized void end(TransportException reason) {
        if (ended == null) {
            ended = reason;
            if (waiter != null) {
                waiter.interrupt();
            }
        }
    }

    /** Called by the waiting thread. Returns why the wait was ended, if it was, and takes back the interrupt. */
    synchronized @Nullable TransportException finish() {
        if (waiter != null && ended != null) {
            Thread.interrupted();
        }
        waiter = null;
        if (alarm != null) {
            alarm.cancel(false);
        }
        return ended;
    }
}
