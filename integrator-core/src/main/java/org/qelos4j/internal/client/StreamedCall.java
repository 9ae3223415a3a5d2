package org.qelos4j.internal.client;

import java.io.IOException;
import java.io.OutputStream;
import java.net.http.HttpRequest;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.Transport;
import org.qelos4j.internal.transport.TransportException;
import org.qelos4j.internal.transport.UpstreamResponse;
import org.qelos4j.internal.transport.Wait;

/**
 * One call whose body the calling thread writes, no faster than Qelos takes it. The JDK's own publishers would read the
 * body on the client's selector thread, where a slow stream holds up every call. The time-out applies to each pause.
 */
public final class StreamedCall {
    /** Writes a body. If it throws, the call is broken off, so that Qelos never sees the body's end. */
    public interface Body {
        void writeTo(OutputStream out) throws IOException;
    }

    private final SdkClient client;
    private final Wait pause;
    private final Pipe pipe = new Pipe();
    private final Call call;

    public StreamedCall(SdkClient client, Call head) {
        this.client = client;
        this.pause = new Wait(client.deadline());
        this.call =
                new Call(head.method(), head.target(), head.headers(), HttpRequest.BodyPublishers.fromPublisher(pipe));
    }

    /**
     * Makes the call, and gives its parsed response.
     *
     * @throws IOException if the body does
     */
    public @Nullable Object send(Body body) throws IOException {
        client.refuseEventLoop();
        CompletableFuture<UpstreamResponse<byte[]>> response = client.async(() -> deadline -> exchange());
        var unused = response.whenComplete((answer, failure) -> pipe.cancel());
        try {
            write(body);
            return SdkClient.parse(call, response.get());
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e.getCause());
        } catch (InterruptedException e) {
            throw Errors.unanswered(call.toString(), TransportException.interrupted());
        } finally {
            // Closes the connection, unless the call has ended.
            pause.cancel();
        }
    }

    private void write(Body body) throws IOException {
        try {
            body.writeTo(pipe);
            pipe.awaitDemand().onComplete();
        } catch (NotTaken ended) {
            // The response says why.
        }
    }

    private UpstreamResponse<byte[]> exchange() {
        var response = client.open(call, pause);
        try {
            byte[] reply = Transport.read(response.body(), SdkClient.MAX_REPLY_BYTES, client.deadline());
            return new UpstreamResponse<>(response.status(), response.headers(), reply);
        } catch (TransportException e) {
            throw Errors.unanswered(call.toString(), e);
        }
    }

    /** The call has ended, or the writer was interrupted. */
    private static final class NotTaken extends IOException {
        private static final long serialVersionUID = 1L;
    }

    /** Hands what is written to the HTTP client, and blocks until it asks for more. */
    private final class Pipe extends OutputStream implements Flow.Publisher<ByteBuffer>, Flow.Subscription {
        private Flow.@Nullable Subscriber<? super ByteBuffer> subscriber;
        private long demand;
        private boolean cancelled;

        @Override
        public void subscribe(Flow.Subscriber<? super ByteBuffer> reader) {
            reader.onSubscribe(this);
            synchronized (this) {
                subscriber = reader;
                notifyAll();
            }
        }

        @Override
        public synchronized void request(long count) {
            demand = Math.max(demand, demand + count);
            notifyAll();
        }

        @Override
        public synchronized void cancel() {
            cancelled = true;
            notifyAll();
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            // An empty chunk would end the body.
            if (length > 0) {
                awaitDemand().onNext(ByteBuffer.wrap(Arrays.copyOfRange(bytes, offset, offset + length)));
            }
        }

        synchronized Flow.Subscriber<? super ByteBuffer> awaitDemand() throws NotTaken {
            while (!cancelled) {
                if (subscriber != null && demand > 0) {
                    demand--;
                    pause.restart(client.runtime().timeout);
                    return subscriber;
                }
                try {
                    wait();
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                    break;
                }
            }
            throw new NotTaken();
        }
    }
}
