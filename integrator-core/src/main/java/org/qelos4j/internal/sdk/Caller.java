package org.qelos4j.internal.sdk;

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
import org.qelos4j.internal.sdk.mapping.Mapping;
import org.qelos4j.internal.transport.Answer;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.internal.transport.Lane;
import org.qelos4j.internal.transport.Transport;
import org.qelos4j.internal.transport.TransportException;
import org.qelos4j.internal.transport.Wait;
import org.qelos4j.sdk.QelosException;
import org.qelos4j.spi.EventLoop;

/** Makes one session's calls, with its credential and hooks, and with retries and errors. */
record Caller(Backend backend, Session session) {
    static final int MAX_REPLY_BYTES = 64 << 20;

    Deadline deadline() {
        return Deadline.after(backend.timeout);
    }

    <R> R blocking(Operation<R> operation) {
        refuseEventLoop();
        return operation.run(deadline());
    }

    void refuseEventLoop() {
        EventLoop eventLoop = backend.eventLoop;
        if (eventLoop != null && eventLoop.isCurrentThread()) {
            throw new IllegalStateException("A blocking Qelos call was made on the event loop thread "
                    + Thread.currentThread().getName() + ". Use sdk.async(), or " + eventLoop.advice());
        }
    }

    <R> CompletableFuture<R> async(Supplier<Operation<R>> prepare) {
        Operation<R> operation;
        try {
            operation = prepare.get();
        } catch (QelosException refused) {
            return CompletableFuture.failedFuture(refused);
        }
        Deadline deadline = deadline();
        CompletableFuture<R> job = backend.lane.submit(deadline, () -> operation.run(deadline));
        CompletableFuture<R> result = new CompletableFuture<>();
        var unusedForward = job.whenComplete((value, failure) -> {
            if (failure == null) {
                result.complete(value);
            } else if (Lane.cause(failure) instanceof TransportException queued) {
                result.completeExceptionally(Errors.unanswered("A call", queued));
            } else {
                result.completeExceptionally(Lane.cause(failure));
            }
        });
        // A call that is cancelled while it is queued is never sent.
        var unusedCancel = result.whenComplete((value, failure) -> job.cancel(false));
        return result;
    }

    /** Makes a blocking call whose reply is of no use. */
    void perform(Call call) {
        blocking(deadline -> send(call, deadline));
    }

    /** Makes a blocking call for a model. */
    <T> T one(Call call, Function<Map<String, @Nullable Object>, T> model) {
        return blocking(deadline -> Calls.one(call, json(call, deadline), model));
    }

    <T> List<T> many(Call call, Function<Map<String, @Nullable Object>, T> model) {
        return blocking(deadline -> Calls.many(call, json(call, deadline), model));
    }

    /** The parsed reply, or null if it is empty. */
    @Nullable
    Object json(Call call, Deadline deadline) {
        return parse(call, send(call, deadline));
    }

    static @Nullable Object parse(Call call, Answer<byte[]> answer) {
        Object reply = Mapping.parse(answer.body());
        if (reply == null && answer.body().length > 0) {
            throw Errors.unreadable(call, "is not JSON");
        }
        return reply;
    }

    /** A successful answer that is no HTML page. */
    Answer<byte[]> send(Call call, Deadline deadline) {
        return exchange(call, deadline, () -> session.credential(deadline), sent -> whole(sent, deadline));
    }

    /** Sends no credential, since Qelos would act on an old one, or rotate it. */
    Answer<byte[]> sendAnonymously(Call call, Deadline deadline) {
        return exchange(call, deadline, Map::of, sent -> whole(sent, deadline));
    }

    /** A successful answer whose body the caller has to subscribe to. */
    Answer<Flow.Publisher<List<ByteBuffer>>> open(Call call, Deadline deadline) {
        return exchange(call, deadline, () -> session.credential(deadline), sent -> opened(sent, deadline));
    }

    /** What one attempt gave: a body to hand on, or the bytes of an error. */
    private record Outcome<B>(
            int status, HttpHeaders headers, @Nullable B body, Supplier<byte[]> error) {}

    private interface Attempt<B> {
        Outcome<B> run(Call sent) throws TransportException;
    }

    private Outcome<byte[]> whole(Call sent, Deadline deadline) throws TransportException {
        Answer<byte[]> answer = backend.transport.send(sent, MAX_REPLY_BYTES, deadline, session::received);
        return new Outcome<>(answer.status(), answer.headers(), isUsable(answer) ? answer.body() : null, answer::body);
    }

    private Outcome<Flow.Publisher<List<ByteBuffer>>> opened(Call sent, Deadline deadline) throws TransportException {
        Answer<Flow.Publisher<List<ByteBuffer>>> answer = backend.transport.open(sent, new Wait(deadline));
        try {
            session.received(answer.headers());
        } catch (RuntimeException e) {
            Transport.discard(answer.body());
            throw e;
        }
        boolean usable = isUsable(answer);
        byte[] error = usable ? new byte[0] : Transport.read(answer.body(), MAX_REPLY_BYTES, deadline);
        return new Outcome<>(answer.status(), answer.headers(), usable ? answer.body() : null, () -> error);
    }

    private static boolean isUsable(Answer<?> answer) {
        return answer.isSuccess() && !hasType(answer.headers(), "text/html");
    }

    static boolean hasType(HttpHeaders headers, String type) {
        return headers.firstValue("Content-Type").orElse("").regionMatches(true, 0, type, 0, type.length());
    }

    private <B> Answer<B> exchange(
            Call call, Deadline deadline, Supplier<Map<String, String>> credentials, Attempt<B> attempt) {
        for (int tries = 1; ; tries++) {
            // Asked for each time, since the attempt before may have rotated the cookie.
            Map<String, String> credential = credentials.get();
            int status = 0;
            QelosException failure;
            boolean mayPass;
            Duration asked = null;
            try {
                Outcome<B> outcome =
                        attempt.run(call.withHeaders(session.tracing()).withHeaders(credential));
                status = outcome.status();
                B body = outcome.body();
                if (body != null) {
                    return new Answer<>(status, outcome.headers(), body);
                }
                asked = Retry.askedWait(status, outcome.headers(), backend.clock);
                failure = Errors.answered(call, status, outcome.error().get(), credential, asked);
                mayPass = Retry.mayPass(status);
            } catch (TransportException e) {
                failure = Errors.unanswered(call.toString(), e);
                mayPass = Retry.mayPass(e);
            } finally {
                session.called(call, status);
            }
            if (!call.isRead() || !mayPass || !Retry.pause(tries, asked, deadline)) {
                throw failure;
            }
        }
    }
}
