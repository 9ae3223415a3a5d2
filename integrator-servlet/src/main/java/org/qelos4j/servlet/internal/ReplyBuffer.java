package org.qelos4j.servlet.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Executor;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;
import org.qelos4j.spi.Reply;

/** The part of a reply's body that has come and is not yet written. All its state belongs to the request's tasks. */
final class ReplyBuffer implements Flow.Subscriber<List<ByteBuffer>> {
    /** About what a container buffers, so writing this much does not wait for the client. */
    private static final int CAPACITY = 32 * 1024;

    private final Queue<ByteBuffer> pieces = new ArrayDeque<>();
    private final Executor tasks;
    private final Runnable onChange;
    private Flow.@Nullable Subscription source;
    private int size;
    private boolean asked = true;
    private boolean ended;
    private boolean broken;

    ReplyBuffer(Executor tasks, Runnable onChange) {
        this.tasks = tasks;
        this.onChange = onChange;
    }

    void fillFrom(Reply reply) {
        if (reply instanceof Reply.Streamed streamed) {
            streamed.body().subscribe(this);
        } else {
            add(ByteBuffer.wrap(((Reply.Whole) reply).body().getBytes(UTF_8)));
            ended = true;
        }
    }

    void add(ByteBuffer piece) {
        pieces.add(piece);
        size += piece.remaining();
    }

    /** The next bytes, which are none if all that has come has been taken. */
    byte[] take() {
        ByteBuffer taken = ByteBuffer.allocate(Math.min(size, CAPACITY));
        while (taken.hasRemaining()) {
            ByteBuffer piece = pieces.element();
            int length = Math.min(piece.remaining(), taken.remaining());
            piece.get(taken.array(), taken.position(), length);
            taken.position(taken.position() + length);
            if (!piece.hasRemaining()) {
                pieces.remove();
            }
        }
        size -= taken.capacity();
        askForMore();
        return taken.array();
    }

    int size() {
        return size;
    }

    boolean isFull() {
        return size > CAPACITY;
    }

    /** Whether no more will come. */
    boolean hasEnded() {
        return ended;
    }

    boolean isBroken() {
        return broken;
    }

    void cancel() {
        if (source != null && !ended) {
            source.cancel();
        }
        ended = true;
    }

    private void askForMore() {
        if (source != null && !asked && !ended && !isFull()) {
            asked = true;
            source.request(1);
        }
    }

    @Override
    public void onSubscribe(Flow.Subscription subscription) {
        tasks.execute(() -> {
            source = subscription;
            if (ended) {
                subscription.cancel();
            }
        });
        // Asked here, a short body that has already come ends before core has to set a timer for it.
        subscription.request(1);
    }

    @Override
    public void onNext(List<ByteBuffer> buffers) {
        tasks.execute(() -> {
            asked = false;
            buffers.forEach(this::add);
            askForMore();
            onChange.run();
        });
    }

    @Override
    public void onError(Throwable failure) {
        tasks.execute(() -> {
            broken = true;
            ended = true;
            onChange.run();
        });
    }

    @Override
    public void onComplete() {
        tasks.execute(() -> {
            ended = true;
            onChange.run();
        });
    }
}
