package org.qelos4j.internal.sdk.ai;

import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.client.Operation;
import org.qelos4j.internal.client.SdkClient;

/** Hands a chat's pieces to a subscriber as it asks for them. No thread waits between two pieces. */
final class ChatSubscription implements Flow.Subscription {
    private final SdkClient client;
    private final ChatRun run;
    private final Flow.Subscriber<? super String> subscriber;
    private final AtomicBoolean over = new AtomicBoolean();
    private long demand;
    private boolean badRequest;

    /** Whether a drain is running, queued or waiting for Qelos. There is one at a time, so signals never overlap. */
    private boolean draining = true;

    /** One piece is read ahead, so that the end or a failure is told without being asked for. */
    private @Nullable String ahead;

    ChatSubscription(SdkClient client, ChatRun run, Flow.Subscriber<? super String> subscriber) {
        this.client = client;
        this.run = run;
        this.subscriber = subscriber;
    }

    /** What the subscriber requests at once is taken up only after {@code onSubscribe} has returned. */
    void start() {
        subscriber.onSubscribe(this);
        synchronized (this) {
            if (demand == 0 && !badRequest) {
                draining = false;
                return;
            }
        }
        schedule();
    }

    @Override
    public void request(long count) {
        boolean start;
        synchronized (this) {
            badRequest |= count <= 0;
            demand += Math.min(Math.max(count, 0), Long.MAX_VALUE - demand);
            start = !draining;
            draining = true;
        }
        if (count <= 0) {
            run.close();
        }
        if (start) {
            schedule();
        }
    }

    @Override
    public void cancel() {
        over.set(true);
        run.close();
    }

    private void schedule() {
        var unused = client.async(() -> Operation.of(deadline -> drain())).whenComplete((nothing, failure) -> {
            if (failure != null) {
                finish(() -> subscriber.onError(failure));
            }
        });
    }

    private void drain() {
        while (!over.get()) {
            String piece = ahead == null ? run.poll() : ahead;
            ahead = piece;
            synchronized (this) {
                if (badRequest) {
                    throw new IllegalArgumentException("A subscriber has to request a positive number of pieces");
                } else if (piece != null && demand == 0) {
                    draining = false;
                    return;
                } else if (piece != null) {
                    demand--;
                }
            }
            if (piece != null) {
                ahead = null;
                subscriber.onNext(piece);
            } else if (run.isComplete()) {
                finish(subscriber::onComplete);
            } else {
                var unused = run.arrival().thenRun(this::schedule);
                return;
            }
        }
    }

    private void finish(Runnable signal) {
        if (!over.getAndSet(true)) {
            run.close();
            signal.run();
        }
    }
}
