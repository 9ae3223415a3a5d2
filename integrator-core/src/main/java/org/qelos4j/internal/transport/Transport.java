package org.qelos4j.internal.transport;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Flow;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.transport.TransportException.Kind;

/**
 * Makes calls to one Qelos. Every call blocks its thread, because on JDK 17 the client's {@code sendAsync} can start a
 * thread for each; callers that must not block go through a {@link CallLimiter}.
 */
public final class Transport implements AutoCloseable {
    /** How many calls may wait on Qelos at once. */
    public static final int MAX_CALLS = 256;

    /** Hears of every call when it ends. */
    public interface Observer {
        /** The status is 0 if no answer came. */
        void called(Call call, int status, Duration took);
    }

    private final @Nullable URI appUrl;
    private final Observer observer;
    private final Threads threads = new Threads();
    private final CallLimiter allCalls = new CallLimiter(threads, MAX_CALLS);
    private volatile @Nullable HttpClient client;

    public Transport(@Nullable URI appUrl, Observer observer) {
        this.appUrl = appUrl;
        this.observer = observer;
        // With the direct executor, subscribers run on the client's selector thread. None of them may block.
        this.client = appUrl == null
                ? null
                : HttpClient.newBuilder()
                        .version(HttpClient.Version.HTTP_1_1)
                        .executor(Runnable::run)
                        .build();
    }

    public @Nullable URI appUrl() {
        return appUrl;
    }

    public Threads threads() {
        return threads;
    }

    /** A share for one kind of work, so that it neither waits for a thread behind another kind nor crowds one out. */
    public CallLimiter newLimiter(int width) {
        return new CallLimiter(threads, width);
    }

    /**
     * Makes the call and reads the whole reply by the deadline.
     *
     * @param onHeaders runs on this thread before the body is read, so that a cookie survives a body that breaks
     */
    public UpstreamResponse<byte[]> send(
            Call call, int maxBytes, Deadline deadline, Consumer<UpstreamResponse<?>> onHeaders)
            throws TransportException {
        return limited(call, deadline, () -> {
            UpstreamResponse<Flow.Publisher<List<ByteBuffer>>> response = awaitHeaders(call, new Wait(deadline));
            try {
                onHeaders.accept(response);
            } catch (RuntimeException e) {
                discard(response.body());
                throw e;
            }
            return new UpstreamResponse<>(
                    response.status(), response.headers(), read(response.body(), maxBytes, deadline));
        });
    }

    /** Makes the call and waits for its headers. The caller has to subscribe to the body, or discard it. */
    public UpstreamResponse<Flow.Publisher<List<ByteBuffer>>> open(Call call, Wait wait) throws TransportException {
        return limited(call, wait.deadline(), () -> awaitHeaders(call, wait));
    }

    /** Reads the whole of an opened body. The JDK's own timeout ends at the headers. */
    public static byte[] read(Flow.Publisher<List<ByteBuffer>> body, int maxBytes, Deadline deadline)
            throws TransportException {
        CompletableFuture<byte[]> whole = BodyCollector.collect(body, buffers -> buffers, maxBytes, Runnable::run);
        try {
            return whole.get(deadline.nanosLeft(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            throw TransportException.timeout();
        } catch (ExecutionException e) {
            throw TransportException.of(e);
        } catch (InterruptedException e) {
            throw TransportException.interrupted();
        } finally {
            whole.cancel(false);
        }
    }

    /** Closes the connection of an opened body that nobody will read. */
    public static void discard(Flow.Publisher<List<ByteBuffer>> body) {
        BodyCollector.collect(body, buffers -> buffers, 0, Runnable::run).cancel(false);
    }

    private <B> UpstreamResponse<B> limited(Call call, Deadline deadline, CallLimiter.Work<UpstreamResponse<B>> attempt)
            throws TransportException {
        if (appUrl == null) {
            throw new TransportException(Kind.NOT_CONFIGURED, "qelos.app-url is not set");
        }
        if (deadline.hasPassed()) {
            throw CallLimiter.queuedTooLong();
        }
        return allCalls.call(deadline, () -> {
            long start = System.nanoTime();
            int status = 0;
            try {
                UpstreamResponse<B> response = attempt.call();
                status = response.status();
                return response;
            } finally {
                observer.called(call, status, Duration.ofNanos(System.nanoTime() - start));
            }
        });
    }

    private UpstreamResponse<Flow.Publisher<List<ByteBuffer>>> awaitHeaders(Call call, Wait wait)
            throws TransportException {
        HttpClient open = client;
        if (open == null) {
            throw new TransportException(Kind.CANCELLED, "the Qelos client is closed");
        }
        HttpRequest request = request(call);
        wait.begin(threads);
        try {
            HttpResponse<Flow.Publisher<List<ByteBuffer>>> response = open.send(request, BodyHandlers.ofPublisher());
            return new UpstreamResponse<>(response.statusCode(), response.headers(), response.body());
        } catch (InterruptedException e) {
            TransportException ended = wait.finish();
            throw ended != null ? ended : TransportException.interrupted();
        } catch (IOException | IllegalArgumentException e) {
            // The client throws the latter for a reply with an unreadable Content-Length.
            throw TransportException.of(e);
        } finally {
            wait.finish();
        }
    }

    private HttpRequest request(Call call) {
        if (!call.target().startsWith("/")) {
            throw new IllegalArgumentException("The path of a call to Qelos starts with a slash");
        }
        try {
            HttpRequest.Builder request =
                    HttpRequest.newBuilder(URI.create(appUrl + call.target())).method(call.method(), call.body());
            call.headers().forEach(header -> request.header(header.getKey(), header.getValue()));
            return request.build();
        } catch (IllegalArgumentException e) {
            // The cause quotes the header or URL, which may hold a token.
            throw new IllegalArgumentException("The method, URL or a header of this call is not valid HTTP");
        }
    }

    @Override
    public void close() {
        HttpClient closing = client;
        client = null;
        threads.close();
        // Before JDK 21 a client cannot be closed; it stops once it is unreachable.
        if (closing instanceof AutoCloseable) {
            try {
                HttpClient.class.getMethod("shutdownNow").invoke(closing);
            } catch (ReflectiveOperationException e) {
                System.getLogger("org.qelos4j").log(System.Logger.Level.DEBUG, "The HTTP client stays open", e);
            }
        }
    }
}
