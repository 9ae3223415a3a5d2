package org.qelos4j.servlet.internal;

import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;

/** A request's body, read as it is asked for. That blocks the request's own thread, unless it is left to {@link AsyncBody}. */
final class RequestBody implements Flow.Publisher<ByteBuffer> {
    private static final int CHUNK_BYTES = 32 * 1024;

    private final HttpServletRequest request;
    private @Nullable ByteBuffer peeked;
    private @Nullable IOException broken;
    private @Nullable RequestTasks tasks;
    private @Nullable AsyncBody async;
    private boolean blocking;
    private boolean readToItsEnd;

    RequestBody(HttpServletRequest request) {
        this.request = request;
    }

    /** Lets a body that has yet to arrive be read without blocking. */
    void avoidBlocking(RequestTasks requestTasks) {
        tasks = requestTasks;
    }

    /** Null unless core has asked about the body, and it is to be read without blocking. */
    @Nullable
    AsyncBody async() {
        return async;
    }

    /** Whether core has asked about the body, and the request's own thread has yet to read some of it. */
    boolean isBlocking() {
        return blocking;
    }

    /** Whether an HTTP/1.1 connection may still have some of the body on it. It leaves the request's stream untouched. */
    boolean isLeftOnConnection() {
        return !readToItsEnd
                && request.getProtocol().equals("HTTP/1.1")
                && (request.getContentLengthLong() > 0 || request.getHeader("Transfer-Encoding") != null);
    }

    /** A filter's own stream is seldom able to do without blocking. */
    @SuppressWarnings("ReferenceEquality") // it has to be the container's very stream
    private boolean wouldWaitFor(ServletInputStream in) throws IOException {
        long declared = request.getContentLengthLong();
        try {
            return in == Wrappers.original(request).getInputStream()
                    && !in.isFinished()
                    && (declared < 0 || in.available() < declared);
        } catch (IllegalStateException filterTookReader) {
            return false;
        }
    }

    boolean isConsumed() {
        boolean declared = request.getContentLengthLong() > 0;
        try {
            ServletInputStream in = request.getInputStream();
            if (tasks != null && wouldWaitFor(in)) {
                // If it turns out to be empty, core can tell that it was consumed.
                async = new AsyncBody(in, tasks);
                return false;
            }
            blocking = true;
            if (!declared) {
                return request.getHeader("Transfer-Encoding") != null && in.isFinished();
            }
            // Some containers and wrappers report isFinished wrongly, so the first chunk is read to find out.
            peeked = read();
            return peeked == null;
        } catch (IllegalStateException readerTaken) {
            return true;
        } catch (IOException e) {
            broken = e;
            return false;
        }
    }

    private @Nullable ByteBuffer read() throws IOException {
        if (broken != null) {
            throw broken;
        }
        ByteBuffer first = peeked;
        if (first != null) {
            peeked = null;
            return first;
        }
        long declared = request.getContentLengthLong();
        byte[] chunk = new byte[declared > 0 ? (int) Math.min(declared, CHUNK_BYTES) : CHUNK_BYTES];
        int length = request.getInputStream().read(chunk);
        return length < 0 ? null : ByteBuffer.wrap(chunk, 0, length);
    }

    @Override
    public void subscribe(Flow.Subscriber<? super ByteBuffer> reader) {
        // A sign-in route below /api keeps the request's thread.
        if (async != null && tasks != null && tasks.isProxied()) {
            async.subscribe(reader);
            return;
        }
        reader.onSubscribe(new Flow.Subscription() {
            private boolean ended;

            @Override
            public void request(long count) {
                for (long left = count; left > 0 && !ended; left--) {
                    ended = !sendNextChunk(reader);
                }
            }

            @Override
            public void cancel() {
                ended = true;
            }
        });
    }

    private boolean sendNextChunk(Flow.Subscriber<? super ByteBuffer> reader) {
        ByteBuffer chunk;
        try {
            chunk = read();
        } catch (IOException | RuntimeException e) {
            reader.onError(e);
            return false;
        }
        if (chunk == null) {
            blocking = false;
            readToItsEnd = true;
            reader.onComplete();
            return false;
        }
        reader.onNext(chunk);
        return true;
    }
}
