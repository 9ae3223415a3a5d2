package org.qelos4j.servlet.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.qelos4j.spi.Reply;

/** Copies a proxied body on the request's thread, one item at a time, so that a slow reader slows Qelos down. */
final class StreamCopy implements Flow.Subscriber<List<ByteBuffer>> {
    private static final Object END = new Object();
    private static final int LARGEST_WRITE = 32 * 1024;
    private static final long HEARTBEAT_SECONDS = 5;
    private static final byte[] HEARTBEAT = ":\n".getBytes(US_ASCII);

    private final BlockingQueue<Object> signals = new LinkedBlockingQueue<>();
    private final CompletableFuture<Flow.Subscription> source = new CompletableFuture<>();
    private final boolean lengthKnown;
    private final boolean plainEvents;
    private byte[] scratch = new byte[0];
    private boolean atLineStart = true;

    private StreamCopy(Reply.Streamed reply) {
        lengthKnown = !header(reply, "Content-Length").isEmpty();
        plainEvents = !lengthKnown
                && header(reply, "Content-Type").startsWith("text/event-stream")
                && header(reply, "Content-Encoding").isEmpty();
    }

    private static String header(Reply reply, String name) {
        for (var header : reply.headers().entrySet()) {
            if (header.getKey().equalsIgnoreCase(name)) {
                return header.getValue().get(0);
            }
        }
        return "";
    }

    static void copy(Reply.Streamed reply, HttpServletResponse response) throws IOException {
        StreamCopy copy = new StreamCopy(reply);
        reply.body().subscribe(copy);
        boolean whole = false;
        try {
            copy.to(response.getOutputStream());
            whole = true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("Interrupted while passing on a reply from Qelos");
        } finally {
            if (!whole) {
                var unused = copy.source.thenAccept(Flow.Subscription::cancel);
            }
        }
    }

    private void to(OutputStream out) throws IOException, InterruptedException {
        for (Object signal = next(out); signal != END; signal = next(out)) {
            if (signal instanceof Throwable failure) {
                // A container aborts the connection for an exception only once the response is committed.
                out.flush();
                throw new IOException("The reply from Qelos broke off", failure);
            }
            source.join().request(1);
            for (Object buffer : (List<?>) signal) {
                write((ByteBuffer) buffer, out);
            }
        }
    }

    private Object next(OutputStream out) throws IOException, InterruptedException {
        Object signal = signals.poll();
        if (signal == null && !lengthKnown) {
            out.flush();
        }
        while (signal == null) {
            signal = signals.poll(HEARTBEAT_SECONDS, TimeUnit.SECONDS);
            // A servlet learns that its client has left only by writing, and clients ignore a comment line.
            if (signal == null && plainEvents && atLineStart) {
                out.write(HEARTBEAT);
                out.flush();
            }
        }
        return signal;
    }

    private void write(ByteBuffer buffer, OutputStream out) throws IOException {
        while (buffer.hasRemaining()) {
            int length = Math.min(buffer.remaining(), LARGEST_WRITE);
            if (scratch.length < length) {
                scratch = new byte[length];
            }
            buffer.get(scratch, 0, length);
            out.write(scratch, 0, length);
            atLineStart = scratch[length - 1] == '\n';
        }
    }

    @Override
    public void onSubscribe(Flow.Subscription subscription) {
        source.complete(subscription);
        subscription.request(1);
    }

    @Override
    public void onNext(List<ByteBuffer> buffers) {
        signals.add(buffers);
    }

    @Override
    public void onError(Throwable failure) {
        signals.add(failure);
    }

    @Override
    public void onComplete() {
        signals.add(END);
    }
}
