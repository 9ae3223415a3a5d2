package org.qelos4j.internal.transport;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Flow;
import java.util.function.Consumer;
import java.util.function.Function;
import org.qelos4j.internal.transport.TransportException.Kind;

/** Collects a body, from a browser or from Qelos, up to a size. */
public final class BodyCollector<T> implements Flow.Subscriber<T> {
    private final CompletableFuture<Flow.Subscription> subscription = new CompletableFuture<>();
    private final CompletableFuture<byte[]> whole = new CompletableFuture<>();
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Function<T, List<ByteBuffer>> buffers;
    private final int maxBytes;
    private final Executor executor;
    private volatile boolean ended;

    private BodyCollector(Function<T, List<ByteBuffer>> buffers, int maxBytes, Executor executor) {
        this.buffers = buffers;
        this.maxBytes = maxBytes;
        this.executor = executor;
    }

    /**
     * The result fails with {@link Kind#TOO_LARGE} past the size. Failing the result from outside, as at a deadline, cancels the body.
     *
     * @param executor where the body may be asked for more, or cancelled
     */
    public static <T> CompletableFuture<byte[]> collect(
            Flow.Publisher<T> body, Function<T, List<ByteBuffer>> buffers, int maxBytes, Executor executor) {
        BodyCollector<T> collector = new BodyCollector<>(buffers, maxBytes, executor);
        var unused = collector.whole.whenComplete((all, failure) -> collector.unlessEnded(Flow.Subscription::cancel));
        body.subscribe(collector);
        return collector.whole;
    }

    private void unlessEnded(Consumer<Flow.Subscription> signal) {
        if (!ended) {
            var unused = subscription.thenAcceptAsync(signal, executor);
        }
    }

    @Override
    public void onSubscribe(Flow.Subscription source) {
        subscription.complete(source);
        unlessEnded(more -> more.request(1));
    }

    @Override
    public void onNext(T item) {
        for (ByteBuffer buffer : buffers.apply(item)) {
            if (buffer.remaining() > maxBytes - bytes.size()) {
                whole.completeExceptionally(
                        new TransportException(Kind.TOO_LARGE, "the reply is larger than " + maxBytes + " bytes"));
                return;
            }
            byte[] chunk = new byte[buffer.remaining()];
            buffer.get(chunk);
            bytes.writeBytes(chunk);
        }
        unlessEnded(more -> more.request(1));
    }

    @Override
    public void onError(Throwable failure) {
        ended = true;
        whole.completeExceptionally(failure);
    }

    @Override
    public void onComplete() {
        ended = true;
        whole.complete(bytes.toByteArray());
    }
}
