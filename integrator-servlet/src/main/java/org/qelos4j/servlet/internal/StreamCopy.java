package org.qelos4j.servlet.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.qelos4j.spi.BlockingReader;
import org.qelos4j.spi.Reply;

/** Copies a proxied body on the request's thread, for a request that cannot go async. */
final class StreamCopy {
    private static final int LARGEST_WRITE = 32 * 1024;
    static final Duration HEARTBEAT_INTERVAL = Duration.ofSeconds(5);
    static final byte[] HEARTBEAT = ":\n".getBytes(US_ASCII);

    private final boolean lengthKnown;
    private final boolean plainEvents;
    private byte[] scratch = new byte[0];
    private boolean atLineStart = true;

    private StreamCopy(Reply.Streamed reply) {
        lengthKnown = !reply.header("Content-Length").isEmpty();
        plainEvents = takesHeartbeats(reply);
    }

    /** A servlet learns that its client has left only by writing, and a client of events ignores a comment line. */
    static boolean takesHeartbeats(Reply.Streamed reply) {
        return reply.isEventStream()
                && reply.header("Content-Length").isEmpty()
                && reply.header("Content-Encoding").isEmpty();
    }

    static void copy(Reply.Streamed reply, HttpServletResponse response) throws IOException {
        try (BlockingReader body = new BlockingReader(reply.body())) {
            new StreamCopy(reply).copy(body, response.getOutputStream());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("Interrupted while passing on a reply from Qelos");
        }
    }

    private void copy(BlockingReader body, OutputStream out) throws IOException, InterruptedException {
        Duration wait = Duration.ZERO;
        for (ByteBuffer buffer = next(body, wait, out); buffer != null; buffer = next(body, wait, out)) {
            if (buffer.hasRemaining()) {
                write(buffer, out);
                wait = Duration.ZERO;
                continue;
            }
            if (!wait.isZero() && plainEvents && atLineStart) {
                out.write(HEARTBEAT);
            }
            if (!lengthKnown) {
                out.flush();
            }
            wait = HEARTBEAT_INTERVAL;
        }
    }

    private static @Nullable ByteBuffer next(BlockingReader body, Duration wait, OutputStream out)
            throws IOException, InterruptedException {
        try {
            return body.next(wait);
        } catch (IOException brokeOff) {
            // A container aborts the connection for an exception only once the response is committed.
            out.flush();
            throw brokeOff;
        }
    }

    private void write(ByteBuffer buffer, OutputStream out) throws IOException {
        while (buffer.hasRemaining()) {
            int length = Math.min(buffer.remaining(), LARGEST_WRITE);
            if (scratch.length < length) {
                scratch = new byte[length];
            }
            buffer.get(scratch, 0, length);
            out.write(scratch, 0, length);
            atLineStart = scratch[length - 1] == '\n';
        }
    }
}
