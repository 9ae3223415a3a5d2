package org.qelos4j.internal.proxy;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Flow;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.internal.transport.Threads;
import org.qelos4j.internal.transport.TransportException;
import org.qelos4j.internal.transport.TransportException.Kind;

/** Breaks off a reply that Qelos has stopped sending. A reader that is slow to ask for more does not count. */
record IdleLimit(Flow.Publisher<List<ByteBuffer>> body, Duration limit, Threads threads)
        implements Flow.Publisher<List<ByteBuffer>> {
    @Override
    public void subscribe(Flow.Subscriber<? super List<ByteBuffer>> reader) {
        body.subscribe(new Watch(reader));
    }

    private final class Watch implements Flow.Subscriber<List<ByteBuffer>>, Flow.Subscription {
        private final Flow.Subscriber<? super List<ByteBuffer>> reader;
        private final AtomicLong demand = new AtomicLong();
        private final AtomicBoolean ended = new AtomicBoolean();
        private volatile Deadline deadline = Deadline.after(limit);
        private volatile Flow.@Nullable Subscription source;
        private volatile @Nullable Future<?> alarm;

        Watch(Flow.Subscriber<? super List<ByteBuffer>> reader) {
            this.reader = reader;
        }

        @Override
        public void onSubscribe(Flow.Subscription subscription) {
            source = subscription;
            reader.onSubscribe(this);
            if (!ended.get()) {
                alarm = threads.at(deadline, this::check);
            }
        }

        private void check() {
            if (ended.get()) {
                return;
            }
            if (demand.get() == 0) {
                deadline = Deadline.after(limit);
            }
            if (!deadline.hasPassed() && !threads.isClosed()) {
                alarm = threads.at(deadline, this::check);
            } else {
                onError(new TransportException(Kind.TIMEOUT, "Qelos stopped sending its reply"));
                cancel();
            }
        }

        @Override
        public void onNext(List<ByteBuffer> buffers) {
            deadline = Deadline.after(limit);
            demand.decrementAndGet();
            if (!ended.get()) {
                reader.onNext(buffers);
            }
        }

        @Override
        public void onError(Throwable failure) {
            if (end()) {
                reader.onError(failure);
            }
        }

        @Override
        public void onComplete() {
            if (end()) {
                reader.onComplete();
            }
        }

        @Override
        public void request(long count) {
            deadline = Deadline.after(limit);
            demand.accumulateAndGet(count, (sum, more) -> sum + more < 0 ? Long.MAX_VALUE : sum + more);
            Flow.Subscription subscription = source;
            if (subscription != null) {
                subscription.request(count);
            }
        }

        @Override
        public void cancel() {
            end();
            Flow.Subscription subscription = source;
            if (subscription != null) {
                subscription.cancel();
            }
        }

        private boolean end() {
            Future<?> pending = alarm;
            if (pending != null) {
                pending.cancel(false);
            }
            return ended.compareAndSet(false, true);
        }
    }
}
