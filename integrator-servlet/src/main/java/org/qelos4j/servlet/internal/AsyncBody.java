package org.qelos4j.servlet.internal;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;

/** A request's body, read without blocking. All its state belongs to the request's tasks. */
final class AsyncBody implements Flow.Subscription, ReadListener {
    private static final int CHUNK_BYTES = 16 * 1024;

    private final ServletInputStream in;
    private final RequestTasks tasks;
    private Flow.@Nullable Subscriber<? super ByteBuffer> reader;
    private @Nullable Runnable afterDiscarding;
    private @Nullable Throwable failure;
    private long demand;
    private boolean readable;
    private boolean allArrived;
    private boolean finished;

    AsyncBody(ServletInputStream in, RequestTasks tasks) {
        this.in = in;
        this.tasks = tasks;
    }

    /** Once the request has gone async. */
    void listen() {
        in.setReadListener(this);
    }

    void subscribe(Flow.Subscriber<? super ByteBuffer> subscriber) {
        reader = subscriber;
        subscriber.onSubscribe(this);
    }

    boolean isFinished() {
        return finished;
    }

    /** Reads to the end, because a client that is still sending may lose its answer if the connection closes. */
    void discardRest(Runnable then) {
        reader = null;
        afterDiscarding = then;
        read();
    }

    @Override
    public void request(long count) {
        demand = demand + count < 0 ? Long.MAX_VALUE : demand + count;
        read();
    }

    @Override
    public void cancel() {
        reader = null;
    }

    @Override
    public void onDataAvailable() {
        tasks.callBack(() -> {
            readable = true;
            read();
        });
    }

    /** Over HTTP/2, Tomcat calls this while its own buffer still holds the end of the body. */
    @Override
    public void onAllDataRead() {
        tasks.callBack(() -> {
            allArrived = true;
            readable = true;
            read();
        });
    }

    @Override
    public void onError(Throwable cause) {
        tasks.callBack(() -> {
            fail(cause);
            read();
        });
    }

    private void fail(Throwable cause) {
        if (!finished) {
            finished = true;
            failure = cause;
        }
    }

    private void read() {
        try {
            while (readable
                    && !finished
                    && !tasks.isOver()
                    && (afterDiscarding != null || (reader != null && demand > 0))) {
                readChunk();
            }
            finished |= allArrived && !tasks.isOver() && in.isFinished();
        } catch (IOException | RuntimeException e) {
            fail(e);
        }
        if (finished) {
            signalEnd();
        }
    }

    private void readChunk() throws IOException {
        if (in.isFinished()) {
            finished = true;
        } else if (!allArrived && !in.isReady()) {
            readable = false;
        } else {
            byte[] chunk = new byte[CHUNK_BYTES];
            int length = in.read(chunk);
            finished = length < 0;
            if (length > 0 && reader != null) {
                demand--;
                reader.onNext(ByteBuffer.wrap(chunk, 0, length));
            }
        }
    }

    private void signalEnd() {
        Flow.Subscriber<? super ByteBuffer> told = reader;
        Runnable then = afterDiscarding;
        reader = null;
        afterDiscarding = null;
        if (then != null) {
            then.run();
        } else if (told != null && failure != null) {
            told.onError(failure);
        } else if (told != null) {
            told.onComplete();
        }
    }
}
