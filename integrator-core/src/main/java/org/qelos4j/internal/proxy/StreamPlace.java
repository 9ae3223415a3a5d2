package org.qelos4j.internal.proxy;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.Flow;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;

/** One call's share of {@code proxy.max-streams}. */
final class StreamPlace {
    private final Semaphore places;
    private final AtomicBoolean held = new AtomicBoolean();

    StreamPlace(Semaphore places) {
        this.places = places;
    }

    /** False if the call has no place yet, and none is free. */
    boolean take() {
        if (!held.get() && places.tryAcquire()) {
            held.set(true);
        }
        return held.get();
    }

    void release() {
        if (held.getAndSet(false)) {
            places.release();
        }
    }

    /** The same body, which gives the place back however it ends. */
    Flow.Publisher<List<ByteBuffer>> releasedAfter(Flow.Publisher<List<ByteBuffer>> body) {
        return held.get() ? reader -> body.subscribe(new Watch(reader)) : body;
    }

    private final class Watch implements Flow.Subscriber<List<ByteBuffer>> {
        private final Flow.Subscriber<? super List<ByteBuffer>> reader;

        Watch(Flow.Subscriber<? super List<ByteBuffer>> reader) {
            this.reader = reader;
        }

        @Override
        public void onSubscribe(Flow.Subscription source) {
            reader.onSubscribe(new Flow.Subscription() {
                @Override
                public void request(long count) {
                    source.request(count);
                }

                @Override
                public void cancel() {
                    release();
                    source.cancel();
                }
            });
        }

        @Override
        public void onNext(List<ByteBuffer> buffers) {
            reader.onNext(buffers);
        }

        @Override
        public void onError(Throwable failure) {
            release();
            reader.onError(failure);
        }

        @Override
        public void onComplete() {
            release();
            reader.onComplete();
        }
    }
}
