package org.qelos4j.internal.proxy;

import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.request.ParsedRequest;

/**
 * Feeds a request's body to the HTTP client. The client asks for more on its selector thread, so each ask moves to the
 * request's executor.
 */
final class Upload implements Flow.Publisher<ByteBuffer> {
    private final ParsedRequest request;
    private final Runnable onProgress;
    private final AtomicBoolean taken = new AtomicBoolean();
    private volatile boolean failed;

    Upload(ParsedRequest request, Runnable onProgress) {
        this.request = request;
        this.onProgress = onProgress;
    }

    /** Whether it was the browser's side that broke. */
    boolean failed() {
        return failed;
    }

    @Override
    public void subscribe(Flow.Subscriber<? super ByteBuffer> client) {
        Relay relay = new Relay(client);
        if (taken.compareAndSet(false, true)) {
            request.executor().execute(relay::start);
        } else {
            relay.refuse();
        }
    }

    private final class Relay implements Flow.Subscriber<ByteBuffer>, Flow.Subscription {
        private final Flow.Subscriber<? super ByteBuffer> client;
        private volatile Flow.@Nullable Subscription source;

        Relay(Flow.Subscriber<? super ByteBuffer> client) {
            this.client = client;
        }

        void start() {
            try {
                request.inbound().body().subscribe(this);
            } catch (RuntimeException e) {
                failed = true;
                refuse();
            }
        }

        void refuse() {
            if (source == null) {
                client.onSubscribe(this);
            }
            client.onError(new IllegalStateException("The request's body cannot be read"));
        }

        @Override
        public void onSubscribe(Flow.Subscription subscription) {
            source = subscription;
            client.onSubscribe(this);
        }

        @Override
        public void onNext(ByteBuffer chunk) {
            onProgress.run();
            if (chunk.hasRemaining()) {
                client.onNext(chunk);
            } else {
                // HttpClient would send an empty buffer as the chunk that ends the body.
                Objects.requireNonNull(source).request(1);
            }
        }

        @Override
        public void onError(Throwable failure) {
            failed = true;
            client.onError(failure);
        }

        @Override
        public void onComplete() {
            client.onComplete();
        }

        @Override
        public void request(long count) {
            Flow.Subscription subscription = source;
            if (subscription != null) {
                request.executor().execute(() -> subscription.request(count));
            }
        }

        @Override
        public void cancel() {
            Flow.Subscription subscription = source;
            if (subscription != null) {
                request.executor().execute(subscription::cancel);
            }
        }
    }
}
