package org.qelos4j.internal.transport;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.transport.TransportException.Kind;

/** The one thread that serves every {@link UploadCall}. It runs only while there is one. */
final class SocketLoop implements Executor {
    private static final long IDLE_CHECK_MILLIS = 1000;

    private final Threads threads;
    private final Queue<Runnable> tasks = new ArrayDeque<>();
    private @Nullable Selector running;

    SocketLoop(Threads threads) {
        this.threads = threads;
    }

    /** The task must neither block nor throw. */
    @Override
    public void execute(Runnable task) {
        Selector fresh;
        synchronized (this) {
            if (running != null) {
                tasks.add(task);
                running.wakeup();
                return;
            }
            try {
                fresh = Selector.open();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            running = fresh;
            tasks.add(task);
        }
        threads.execute(() -> run(fresh));
    }

    /** The task runs on the timer's thread. */
    Future<?> at(Deadline deadline, Runnable task) {
        return threads.at(deadline, task);
    }

    /** For the loop's own thread. */
    synchronized SelectionKey register(SocketChannel channel, UploadCall call) throws IOException {
        return channel.register(Objects.requireNonNull(running), SelectionKey.OP_CONNECT, call);
    }

    private void run(Selector selector) {
        try (selector) {
            while (runTasks(selector)) {
                if (threads.isClosed()) {
                    abortAll(selector, new TransportException(Kind.CANCELLED, "the Qelos client is closed"));
                }
                select(selector);
            }
        } catch (IOException closing) {
            // No call is left to tell.
        }
    }

    private static void select(Selector selector) {
        try {
            selector.select(key -> ((UploadCall) key.attachment()).advance(), IDLE_CHECK_MILLIS);
        } catch (IOException broken) {
            abortAll(selector, broken);
        }
    }

    private static void abortAll(Selector selector, IOException reason) {
        List.copyOf(selector.keys()).forEach(key -> ((UploadCall) key.attachment()).fail(reason));
        selector.wakeup();
    }

    /** False if that leaves nothing to wait for, and so ends this run. */
    private boolean runTasks(Selector selector) {
        List<Runnable> due;
        synchronized (this) {
            if (tasks.isEmpty() && selector.keys().isEmpty()) {
                running = null;
                return false;
            }
            due = List.copyOf(tasks);
            tasks.clear();
        }
        due.forEach(Runnable::run);
        return true;
    }
}
