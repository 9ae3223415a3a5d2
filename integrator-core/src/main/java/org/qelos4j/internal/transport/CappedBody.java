package org.qelos4j.internal.transport;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Flow;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.qelos4j.internal.transport.TransportException.Kind;

/** Collects a reply's body within a size and a deadline. The JDK's own timeout ends at the headers. */
final class CappedBody implements Flow.Subscriber<List<ByteBuffer>> {
    private final CompletableFuture<Flow.Subscription> subscription = new CompletableFuture<>();
    private final CompletableFuture<byte[]> whole = new CompletableFuture<>();
    private final List<byte[]> chunks = new ArrayList<>();
    private final int maxBytes;
    private long size;

    private CappedBody(int maxBytes) {
        this.maxBytes = maxBytes;
    }

    static byte[] read(Flow.Publisher<List<ByteBuffer>> body, int maxBytes, Deadline deadline)
            throws TransportException {
        CappedBody reader = new CappedBody(maxBytes);
        body.subscribe(reader);
        try {
            return reader.whole.get(deadline.nanosLeft(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            throw reader.abandon(TransportException.timeout());
        } catch (ExecutionException e) {
            throw TransportException.of(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw reader.abandon(new TransportException(Kind.CANCELLED, "the caller was interrupted"));
        }
    }

    static void discard(Flow.Publisher<List<ByteBuffer>> body) {
        CappedBody reader = new CappedBody(0);
        body.subscribe(reader);
        reader.abandon(new TransportException(Kind.CANCELLED, "nobody reads the reply"));
    }

    private TransportException abandon(TransportException reason) {
        whole.completeExceptionally(reason);
        var unused = subscription.thenAccept(Flow.Subscription::cancel);
        return reason;
    }

    @Override
    public void onSubscribe(Flow.Subscription source) {
        subscription.complete(source);
        source.request(Long.MAX_VALUE);
    }

    @Override
    public void onNext(List<ByteBuffer> buffers) {
        for (ByteBuffer buffer : buffers) {
            size += buffer.remaining();
            if (size > maxBytes) {
                chunks.clear();
                abandon(new TransportException(Kind.TOO_LARGE, "the reply is larger than " + maxBytes + " bytes"));
                return;
            }
            // A copy, because a slice of a few bytes keeps the client's whole read buffer alive.
            byte[] chunk = new byte[buffer.remaining()];
            buffer.get(chunk);
            chunks.add(chunk);
        }
    }

    @Override
    public void onError(Throwable failure) {
        whole.completeExceptionally(failure);
    }

    @Override
    public void onComplete() {
        if (!whole.isDone()) {
            ByteBuffer joined = ByteBuffer.allocate((int) size);
            chunks.forEach(joined::put);
            chunks.clear();
            whole.complete(joined.array());
        }
    }
}
