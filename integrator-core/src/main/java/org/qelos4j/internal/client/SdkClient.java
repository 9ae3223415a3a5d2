package org.qelos4j.internal.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.http.HttpHeaders;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.CallLimiter;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.internal.transport.Transport;
import org.qelos4j.internal.transport.TransportException;
import org.qelos4j.internal.transport.UpstreamResponse;
import org.qelos4j.internal.transport.Wait;
import org.qelos4j.sdk.QelosException;
import org.qelos4j.sdk.QelosNotFoundException;
import org.qelos4j.spi.EventLoop;

/** Makes an SDK's calls: adds the credential, retries reads, and turns failures into exceptions. */
public record SdkClient(SdkRuntime runtime, CredentialSource credentials) {
    public static final int MAX_REPLY_BYTES = 64 << 20;

    public Deadline deadline() {
        return Deadline.after(runtime.timeout);
    }

    public boolean isGuest(Deadline deadline) {
        return credentials.credential(deadline).isEmpty();
    }

    public <R> R blocking(Operation<R> operation) {
        refuseEventLoop();
        return operation.run(deadline());
    }

    public void refuseEventLoop() {
        EventLoop eventLoop = runtime.eventLoop;
        if (eventLoop != null && eventLoop.isCurrentThread()) {
            throw new IllegalStateException("A blocking Qelos call was made on the event loop thread "
                    + Thread.currentThread().getName() + ". Use sdk.async(), or " + eventLoop.advice());
        }
    }

    public <R> CompletableFuture<R> async(Supplier<Operation<R>> prepare) {
        Operation<R> operation;
        try {
            operation = prepare.get();
        } catch (QelosException refused) {
            return CompletableFuture.failedFuture(refused);
        }
        Deadline deadline = deadline();
        CompletableFuture<R> job = runtime.limiter.submit(deadline, () -> operation.run(deadline));
        CompletableFuture<R> result = new CompletableFuture<>();
        var unusedForward = job.whenComplete((value, failure) -> {
            if (failure == null) {
                result.complete(value);
            } else if (CallLimiter.cause(failure) instanceof TransportException queued) {
                result.completeExceptionally(Errors.unanswered("A call", queued));
            } else {
                result.completeExceptionally(CallLimiter.cause(failure));
            }
        });
        // A call that is cancelled while it is queued is never sent.
        var unusedCancel = result.whenComplete((value, failure) -> job.cancel(false));
        return result;
    }

    /** Makes a blocking call and ignores the response. */
    public void perform(Call call) {
        blocking(deadline -> send(call, deadline));
    }

    /** Makes a blocking call for a model. */
    public <T> T one(Call call, Function<Map<String, @Nullable Object>, T> model) {
        return blocking(deadline -> Calls.one(call, json(call, deadline), model));
    }

    public <T> List<T> many(Call call, Function<Map<String, @Nullable Object>, T> model) {
        return blocking(deadline -> Calls.many(call, json(call, deadline), model));
    }

    /** The object in the response. For a missing block or blueprint, Qelos answers 200 and {@code null}. */
    public Map<String, @Nullable Object> found(Call call, Deadline deadline) {
        UpstreamResponse<byte[]> response = send(call, deadline);
        if (new String(response.body(), UTF_8).equals("null")) {
            throw new QelosNotFoundException("Qelos found nothing for " + call);
        }
        return Calls.one(call, parse(call, response), Json::object);
    }

    /** The parsed response, or null if it is empty. */
    @Nullable
    public Object json(Call call, Deadline deadline) {
        return parse(call, send(call, deadline));
    }

    public static @Nullable Object parse(Call call, UpstreamResponse<byte[]> response) {
        Object reply = Json.parse(response.body());
        if (reply == null && response.body().length > 0) {
            throw Errors.unreadable(call, "is not JSON");
        }
        return reply;
    }

    /** Throws unless the response is a success. An HTML page is none. */
    public UpstreamResponse<byte[]> send(Call call, Deadline deadline) {
        return exchange(call, deadline, () -> credentials.credential(deadline), sent -> whole(sent, deadline));
    }

    /** Sends no credential, since Qelos would act on an old one, or rotate it. */
    public UpstreamResponse<byte[]> sendAnonymously(Call call, Deadline deadline) {
        return exchange(call, deadline, Map::of, sent -> whole(sent, deadline));
    }

    /** A successful response whose body the caller has to subscribe to. */
    public UpstreamResponse<Flow.Publisher<List<ByteBuffer>>> open(Call call, Deadline deadline) {
        return exchange(
                call, deadline, () -> credentials.credential(deadline), sent -> opened(sent, new Wait(deadline)));
    }

    /** As {@link #open}, for a write whose wait another thread may end. */
    public UpstreamResponse<Flow.Publisher<List<ByteBuffer>>> open(Call write, Wait wait) {
        Deadline deadline = wait.deadline();
        return exchange(write, deadline, () -> credentials.credential(deadline), sent -> opened(sent, wait));
    }

    /** For a failure that Qelos reports inside a stream, and would have answered with 500 had it not begun. */
    public static QelosException failedInStream(Call call, byte[] report) {
        return Errors.answered(call, 500, report, Map.of(), null);
    }

    /** What one attempt gave: a body to hand on, or the bytes of an error. */
    private record Outcome<B>(
            int status, HttpHeaders headers, @Nullable B body, Supplier<byte[]> error) {}

    private interface Attempt<B> {
        Outcome<B> run(Call sent) throws TransportException;
    }

    private Outcome<byte[]> whole(Call sent, Deadline deadline) throws TransportException {
        UpstreamResponse<byte[]> response =
                runtime.transport.send(sent, MAX_REPLY_BYTES, deadline, first -> credentials.received(sent, first));
        return new Outcome<>(
                response.status(), response.headers(), isUsable(response) ? response.body() : null, response::body);
    }

    private Outcome<Flow.Publisher<List<ByteBuffer>>> opened(Call sent, Wait wait) throws TransportException {
        UpstreamResponse<Flow.Publisher<List<ByteBuffer>>> response = runtime.transport.open(sent, wait);
        try {
            credentials.received(sent, response);
        } catch (RuntimeException e) {
            Transport.discard(response.body());
            throw e;
        }
        boolean usable = isUsable(response);
        byte[] error = usable ? new byte[0] : Transport.read(response.body(), MAX_REPLY_BYTES, wait.deadline());
        return new Outcome<>(response.status(), response.headers(), usable ? response.body() : null, () -> error);
    }

    private static boolean isUsable(UpstreamResponse<?> response) {
        return response.isSuccess() && !hasType(response.headers(), "text/html");
    }

    public static boolean hasType(HttpHeaders headers, String type) {
        return headers.firstValue("Content-Type").orElse("").regionMatches(true, 0, type, 0, type.length());
    }

    private <B> UpstreamResponse<B> exchange(
            Call call, Deadline deadline, Supplier<Map<String, String>> headers, Attempt<B> attempt) {
        for (int tries = 1; ; tries++) {
            // Asked for each time, since the attempt before may have rotated the cookie.
            Map<String, String> credential = headers.get();
            int status = 0;
            QelosException failure;
            boolean mayPass;
            Duration asked = null;
            try {
                Outcome<B> outcome =
                        attempt.run(call.withHeaders(credentials.tracing()).withHeaders(credential));
                status = outcome.status();
                B body = outcome.body();
                if (body != null) {
                    return new UpstreamResponse<>(status, outcome.headers(), body);
                }
                asked = Retry.askedWait(status, outcome.headers(), runtime.clock);
                failure = Errors.answered(call, status, outcome.error().get(), credential, asked);
                mayPass = Retry.mayPass(status);
            } catch (TransportException e) {
                failure = Errors.unanswered(call.toString(), e);
                mayPass = Retry.mayPass(e);
            } finally {
                credentials.called(call, status);
            }
            if (!call.isRead() || !mayPass || !Retry.pause(tries, asked, deadline)) {
                throw failure;
            }
        }
    }
}
