package org.qelos4j.internal.proxy;

import java.io.IOException;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.request.ParsedRequest;
import org.qelos4j.internal.transport.Wait;

/**
 * Feeds a request's body to the transport. That asks for more on its selector thread, so each ask moves to the
 * request's executor. A body that breaks ends the wait itself, so whichever side fails first gets the blame.
 */
final class Upload implements Flow.Publisher<ByteBuffer> {
    /** The browser's side failed, and not Qelos's. */
    static final class Broken extends IOException {
        private static final long serialVersionUID = 1L;

        /** Whether the body was over before it began, because earlier code had read it. */
        final boolean consumed;

        Broken(boolean consumed) {
            super("The request's body could not be read to its end");
            this.consumed = consumed;
        }
    }

    private final ParsedRequest request;
    private final long length;
    private final Wait wait;
    private final Duration timeout;
    private final AtomicBoolean taken = new AtomicBoolean();
    private volatile boolean asking;

    Upload(ParsedRequest request, long length, Wait wait, Duration timeout) {
        this.request = request;
        this.length = length;
        this.wait = wait;
        this.timeout = timeout;
    }

    BodyPublisher asBody() {
        return length > 0 ? BodyPublishers.fromPublisher(this, length) : BodyPublishers.fromPublisher(this);
    }

    /** Whether the next move is the browser's. */
    boolean awaitsBrowser() {
        return asking;
    }

    @Override
    public void subscribe(Flow.Subscriber<? super ByteBuffer> client) {
        Relay relay = new Relay(client);
        if (taken.compareAndSet(false, true)) {
            request.executor().execute(relay::start);
        } else {
            client.onSubscribe(relay);
            client.onError(new IllegalStateException("The request's body cannot be read twice"));
        }
    }

    private final class Relay implements Flow.Subscriber<ByteBuffer>, Flow.Subscription {
        private final Flow.Subscriber<? super ByteBuffer> client;
        private final AtomicLong received = new AtomicLong();
        private volatile Flow.@Nullable Subscription source;
        private volatile boolean ended;

        Relay(Flow.Subscriber<? super ByteBuffer> client) {
            this.client = client;
        }

        void start() {
            try {
                request.inbound().body().subscribe(this);
            } catch (RuntimeException e) {
                if (source == null) {
                    client.onSubscribe(this);
                }
                onError(e);
            }
        }

        @Override
        public void onSubscribe(Flow.Subscription subscription) {
            source = subscription;
            client.onSubscribe(this);
        }

        @Override
        public void onNext(ByteBuffer chunk) {
            if (ended) {
                return;
            }
            wait.restart(timeout);
            if (!chunk.hasRemaining()) {
                // HttpClient would send an empty buffer as the chunk that ends the body.
                Objects.requireNonNull(source).request(1);
            } else if (received.addAndGet(chunk.remaining()) > length && length > 0) {
                // Qelos would take the surplus for another request.
                fail(new Broken(false));
                Objects.requireNonNull(source).cancel();
            } else {
                asking = false;
                client.onNext(chunk);
            }
        }

        @Override
        public void onError(Throwable failure) {
            fail(new Broken(false));
        }

        @Override
        public void onComplete() {
            if (received.get() < length) {
                fail(new Broken(received.get() == 0));
            } else if (end()) {
                client.onComplete();
            }
        }

        private void fail(Broken reason) {
            if (end()) {
                wait.end(reason);
                client.onError(reason);
            }
        }

        /** False after a cancel too, which some frameworks answer with an error. */
        private boolean end() {
            boolean first = !ended;
            ended = true;
            if (first) {
                asking = false;
            }
            return first;
        }

        @Override
        public void request(long count) {
            Flow.Subscription subscription = source;
            if (subscription != null && !ended) {
                asking = true;
                request.executor().execute(() -> subscription.request(count));
            }
        }

        @Override
        public void cancel() {
            ended = true;
            Flow.Subscription subscription = source;
            if (subscription != null) {
                request.executor().execute(subscription::cancel);
            }
        }
    }
}
