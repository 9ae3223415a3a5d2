package org.qelos4j.spi;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Reads the body of a {@link Reply.Streamed} on a thread that may block. It asks for one part at a time, so a slow reader
 * slows Qelos down. One thread reads, and any may close.
 */
public final class BlockingReader implements AutoCloseable {
    private record Part(
            List<ByteBuffer> buffers,
            boolean last,
            @Nullable Throwable failure) {}

    private final CompletableFuture<Flow.Subscription> subscription = new CompletableFuture<>();
    private final BlockingQueue<Part> parts = new LinkedBlockingQueue<>();
    private final Queue<ByteBuffer> buffers = new ArrayDeque<>();
    private volatile boolean closed;

    public BlockingReader(Flow.Publisher<List<ByteBuffer>> body) {
        body.subscribe(new Flow.Subscriber<>() {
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
        });
    }

    /**
     * The next bytes, which may be none if the wait ran out. Null at the end, and once closed.
     *
     * @throws IOException if the body broke off
     */
    public @Nullable ByteBuffer next(Duration wait) throws IOException, InterruptedException {
        while (!closed && buffers.isEmpty()) {
            Part part = parts.poll(wait.toNanos(), TimeUnit.NANOSECONDS);
            if (part == null) {
                return ByteBuffer.allocate(0);
            } else if (part.failure() != null && !closed) {
                throw new IOException("The reply from Qelos broke off", part.failure());
            } else if (part.last()) {
                closed = true;
            } else {
                buffers.addAll(part.buffers());
                subscription.join().request(1);
            }
        }
        return closed ? null : buffers.remove();
    }

    /** Ends the call to Qelos if it is still going, and wakes the reader. */
    @Override
    public void close() {
        if (!closed) {
            closed = true;
            parts.add(new Part(List.of(), true, null));
            var unused = subscription.thenAccept(Flow.Subscription::cancel);
        }
    }
}
