package org.qelos4j.internal.sdk;

import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.transport.TransportException;

/** A body to read byte by byte, with back-pressure. The JDK's own stream ignores interrupts on JDK 17. */
final class BodyQueue implements Flow.Subscriber<List<ByteBuffer>> {
    private record Part(
            List<ByteBuffer> buffers,
            boolean last,
            @Nullable Throwable failure) {}

    private final CompletableFuture<Flow.Subscription> subscription = new CompletableFuture<>();
    private final BlockingQueue<Part> parts = new LinkedBlockingQueue<>();
    private volatile boolean closed;
    private Iterator<ByteBuffer> buffers = Collections.emptyIterator();
    private ByteBuffer buffer = ByteBuffer.allocate(0);

    /** The next byte, or -1 at the end and once closed. */
    int read() throws TransportException {
        while (!closed && !buffer.hasRemaining()) {
            if (buffers.hasNext()) {
                buffer = buffers.next();
            } else {
                take();
            }
        }
        return closed ? -1 : buffer.get() & 0xff;
    }

    private void take() throws TransportException {
        Part part;
        try {
            part = parts.take();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new TransportException(TransportException.Kind.CANCELLED, "the caller was interrupted");
        }
        if (part.failure() != null && !closed) {
            throw TransportException.of(part.failure());
        }
        if (part.last()) {
            closed = true;
        } else {
            buffers = part.buffers().iterator();
            subscription.join().request(1);
        }
    }

    /** Ends the call, and wakes a reader on another thread. */
    void close() {
        if (!closed) {
            closed = true;
            onComplete();
            var unused = subscription.thenAccept(Flow.Subscription::cancel);
        }
    }

    @Override
    public void onSubscribe(Flow.Subscription source) {
        subscription.complete(source);
        source.request(1);
    }

    @Override
    public void onNext(List<ByteBuffer> item) {
        parts.add(new Part(item, false, null));
    }

    @Override
    public void onError(Throwable failure) {
        parts.add(new Part(List.of(), true, failure));
    }

    @Override
    public void onComplete() {
        parts.add(new Part(List.of(), true, null));
    }
}
