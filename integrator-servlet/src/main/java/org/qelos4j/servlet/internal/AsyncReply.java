package org.qelos4j.servlet.internal;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.qelos4j.spi.Reply;

/** Writes a reply without blocking, and ends its request. All its state belongs to the request's tasks. */
final class AsyncReply implements WriteListener, AsyncListener {
    private static final String BROKE_OFF = AsyncReply.class.getName();
    private static final Duration LONGEST_DISCARD = Duration.ofSeconds(5);

    final ReplyBuffer buffer;
    private final RequestTasks tasks;
    private @Nullable Suspended suspended;
    private boolean begun;
    private @Nullable Future<?> alarm;
    private long lastWrite = System.nanoTime();
    private boolean atLineStart = true;
    private boolean writable;
    private boolean flushed;
    private boolean done;

    private record Suspended(
            AsyncContext async,
            ServletOutputStream out,
            @Nullable AsyncBody upload) {}

    AsyncReply(RequestTasks tasks) {
        this.tasks = tasks;
        this.buffer = new ReplyBuffer(tasks, this::write);
    }

    /**
     * For a later dispatch. The servlet API has one way to abort a connection: to throw from a dispatch once the response
     * is committed. True for the error page that may follow, which could make the reply look complete.
     */
    static boolean abortIfBrokenOff(HttpServletRequest request) throws IOException {
        boolean brokeOff = request.getAttribute(BROKE_OFF) != null;
        if (brokeOff && request.getDispatcherType() == DispatcherType.ASYNC) {
            throw new IOException("The reply from Qelos broke off");
        }
        return brokeOff;
    }

    /** Gives the request's thread back. */
    void suspend(HttpServletRequest request, ServletOutputStream out, @Nullable AsyncBody upload) {
        AsyncContext async = request.startAsync();
        suspended = new Suspended(async, out, upload);
        tasks.suspend(async);
        // Core has its own deadlines, and none for an event stream.
        async.setTimeout(0);
        async.addListener(this);
        out.setWriteListener(this);
        if (upload != null) {
            upload.listen();
        }
    }

    /** Once the head is set, and the buffer is being filled. */
    void begin(Reply reply) {
        begun = true;
        if (reply instanceof Reply.Streamed streamed && StreamCopy.takesHeartbeats(streamed)) {
            beat();
        }
        write();
    }

    private void beat() {
        if (done) {
            return;
        }
        Duration left = StreamCopy.HEARTBEAT_INTERVAL.minusNanos(System.nanoTime() - lastWrite);
        alarm = tasks.call().after(left.isNegative() ? StreamCopy.HEARTBEAT_INTERVAL : left, this::beat);
        if (left.isNegative() && atLineStart && buffer.size() == 0 && !buffer.hasEnded()) {
            buffer.add(ByteBuffer.wrap(StreamCopy.HEARTBEAT));
            write();
        }
    }

    private void write() {
        Suspended request = suspended;
        if (request == null || !begun) {
            return;
        }
        try {
            while (writable && !done && !tasks.isOver()) {
                if (!request.out().isReady()) {
                    writable = false;
                } else if (buffer.size() > 0) {
                    byte[] bytes = buffer.take();
                    atLineStart = bytes[bytes.length - 1] == '\n';
                    lastWrite = System.nanoTime();
                    flushed = false;
                    request.out().write(bytes);
                } else if (!flushed) {
                    flushed = true;
                    request.out().flush();
                } else if (buffer.hasEnded()) {
                    finish(request);
                } else {
                    return;
                }
            }
        } catch (IOException | RuntimeException clientLeft) {
            complete();
        }
    }

    private void finish(Suspended request) {
        stop();
        if (buffer.isBroken()) {
            abort(request.async());
        } else if (request.upload() == null || request.upload().isFinished()) {
            complete();
        } else {
            alarm = tasks.call().after(LONGEST_DISCARD, this::complete);
            request.upload().discardRest(this::complete);
        }
    }

    private static void abort(AsyncContext async) {
        async.getRequest().setAttribute(BROKE_OFF, true);
        async.dispatch();
    }

    void complete() {
        stop();
        if (!tasks.isOver()) {
            tasks.end();
            try {
                Objects.requireNonNull(suspended).async().complete();
            } catch (IllegalStateException ending) {
                // The container has met the same failure, and is ending the request itself.
            }
        }
    }

    private void stop() {
        done = true;
        buffer.cancel();
        tasks.call().cancel();
        if (alarm != null) {
            alarm.cancel(false);
        }
    }

    @Override
    public void onWritePossible() {
        tasks.callBack(() -> {
            writable = true;
            write();
        });
    }

    @Override
    public void onError(Throwable clientLeft) {
        tasks.callBack(this::complete);
    }

    @Override
    public void onError(AsyncEvent clientLeft) {
        onComplete(clientLeft);
        try {
            clientLeft.getAsyncContext().complete();
        } catch (IllegalStateException completed) {
            // A failed write has got here first.
        }
    }

    /** Only a container that is stopping times the request out. */
    @Override
    public void onTimeout(AsyncEvent event) {
        onComplete(event);
        abort(event.getAsyncContext());
    }

    @Override
    public void onComplete(AsyncEvent event) {
        tasks.end();
        tasks.callBack(this::stop);
    }

    @Override
    public void onStartAsync(AsyncEvent event) {
        // Nothing starts a second cycle.
    }
}
