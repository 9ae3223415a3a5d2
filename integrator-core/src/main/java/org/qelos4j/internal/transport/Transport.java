package org.qelos4j.internal.transport;

import java.io.IOException;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Flow;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.transport.TransportException.Kind;

/** Makes calls to one Qelos. Only {@link #openAsync} does not block its thread. */
public final class Transport implements AutoCloseable {
    /** How many calls may wait on Qelos at once. */
    public static final int MAX_CALLS = 256;

    /** A body up to this size fits in the socket's buffers, so it is sent whole even if Qelos has stopped reading. */
    private static final long BUFFERED_BODY_BYTES = 64 * 1024;

    private static final int MAX_NAME_LOOKUPS = 8;

    /** Hears of every call when it ends. */
    public interface Observer {
        /** The status is 0 if no answer came. */
        void called(Call call, int status, Duration took);
    }

    private final @Nullable URI appUrl;
    private final Observer observer;
    private final Threads threads = new Threads();
    private final CallLimiter allCalls = new CallLimiter(threads, MAX_CALLS);
    private final CallLimiter nameLookups = new CallLimiter(threads, MAX_NAME_LOOKUPS);
    private final SocketLoop uploads = new SocketLoop(threads);
    private final boolean hasName;
    private volatile @Nullable HttpClient client;

    public Transport(@Nullable URI appUrl, Observer observer) {
        this.appUrl = appUrl;
        this.observer = observer;
        this.hasName = appUrl != null && !String.valueOf(appUrl.getHost()).matches("\\[.*]|[\\d.]+");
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

    /**
     * As {@link #open}, with no thread waiting.
     *
     * @param share null for a call that may take long to send or begin, and that its caller has counted instead
     * @param executor where the result completes
     */
    public CompletableFuture<UpstreamResponse<Flow.Publisher<List<ByteBuffer>>>> openAsync(
            Call call, Wait wait, @Nullable CallLimiter share, Executor executor) {
        long start = System.nanoTime();
        Supplier<CompletableFuture<UpstreamResponse<Flow.Publisher<List<ByteBuffer>>>>> begin =
                () -> wait.limit(threads, () -> begin(call, wait.deadline()));
        var response = share == null
                ? CompletableFuture.completedFuture(begin).thenCompose(Supplier::get)
                : share.hold(wait.deadline(), () -> allCalls.hold(wait.deadline(), begin));
        return response.whenCompleteAsync(
                (opened, failure) -> observer.called(
                        call, opened == null ? 0 : opened.status(), Duration.ofNanos(System.nanoTime() - start)),
                executor);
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
        var response = wait.limit(threads, () -> begin(call, wait.deadline()));
        try {
            return response.get();
        } catch (InterruptedException e) {
            wait.cancel();
            var unused = response.thenAccept(justOpened -> discard(justOpened.body()));
            throw TransportException.interrupted();
        } catch (ExecutionException e) {
            throw TransportException.of(e);
        }
    }

    /** Failing the result ends the call. */
    private CompletableFuture<UpstreamResponse<Flow.Publisher<List<ByteBuffer>>>> begin(Call call, Deadline deadline) {
        HttpClient open = client;
        if (open == null) {
            return CompletableFuture.failedFuture(new TransportException(Kind.CANCELLED, "the Qelos client is closed"));
        }
        HttpRequest request = request(call);
        var result = new CompletableFuture<UpstreamResponse<Flow.Publisher<List<ByteBuffer>>>>();
        if (hasName) {
            // Nothing can end a name lookup, not even an interrupt, so the caller's thread must not be the one in it.
            var unused = nameLookups.submit(deadline, () -> {
                connect(open, request, result);
                return true;
            });
        } else {
            connect(open, request, result);
        }
        return result;
    }

    private void connect(
            HttpClient open,
            HttpRequest request,
            CompletableFuture<UpstreamResponse<Flow.Publisher<List<ByteBuffer>>>> result) {
        if (result.isDone()) {
            return;
        }
        try {
            long length = request.bodyPublisher().orElseThrow().contentLength();
            if ((length < 0 || length > BUFFERED_BODY_BYTES) && isDirect(request.uri())) {
                UploadCall.send(uploads, open.sslContext(), request, result);
            } else {
                JdkCalls.send(open, request, result);
            }
        } catch (IOException | RuntimeException e) {
            result.completeExceptionally(TransportException.of(e));
        }
    }

    /** Only the JDK's client goes through the JVM's HTTP proxy. */
    private static boolean isDirect(URI uri) {
        ProxySelector proxies = ProxySelector.getDefault();
        return proxies == null || proxies.select(uri).stream().noneMatch(proxy -> proxy.type() == Proxy.Type.HTTP);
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
