package org.qelos4j.internal.sdk.ai;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Flow;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.client.Errors;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.sdk.raw.EventParser;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.internal.transport.Threads;
import org.qelos4j.internal.transport.TransportException;
import org.qelos4j.sdk.ServerSentEvent;

/**
 * The events of a streamed reply, read without blocking. It asks for bytes only when it has none, so a slow reader
 * slows Qelos down. One thread at a time reads, and any may close.
 */
final class ChatEvents implements Flow.Subscriber<List<ByteBuffer>> {
    private final Call call;
    private final Threads threads;
    private final Duration silenceLimit;
    private final CompletableFuture<Flow.Subscription> subscription = new CompletableFuture<>();
    private final Queue<ByteBuffer> buffers = new ConcurrentLinkedQueue<>();
    private final EventParser parser;
    private volatile CompletableFuture<Boolean> arrival = new CompletableFuture<>();

    /** Why no more bytes will come. Whoever has read the last event stops before it gets here. */
    private final AtomicReference<@Nullable TransportException> end = new AtomicReference<>();

    ChatEvents(Call call, Threads threads, Duration silenceLimit) {
        this.call = call;
        this.parser = new EventParser(call);
        this.threads = threads;
        this.silenceLimit = silenceLimit;
    }

    Call call() {
        return call;
    }

    /** The next event, or null if it has not arrived. */
    @Nullable
    Map<String, @Nullable Object> poll() {
        TransportException ended = end.get();
        for (ByteBuffer buffer = buffers.peek(); buffer != null; buffers.remove(), buffer = buffers.peek()) {
            ServerSentEvent event = parser.next(buffer);
            if (event != null) {
                return objectIn(event);
            }
        }
        if (ended != null) {
            throw Errors.unanswered(call.toString(), ended);
        }
        return null;
    }

    private Map<String, @Nullable Object> objectIn(ServerSentEvent event) {
        Object data = Json.parse(event.data().getBytes(UTF_8));
        if (!(data instanceof Map)) {
            throw Errors.unreadable(call, "has an event that is not a JSON object");
        }
        return Json.object(data);
    }

    /** Asks for more. It completes when there is a reason to poll again, on a thread that must not be blocked. */
    CompletableFuture<?> arrival() {
        CompletableFuture<Boolean> next = new CompletableFuture<>();
        arrival = next;
        if (!buffers.isEmpty() || end.get() != null) {
            next.complete(true);
            return next;
        }
        Future<?> alarm = threads.at(Deadline.after(silenceLimit), () -> stop(ChatErrors.silence(silenceLimit)));
        var unusedAlarm = next.thenRun(() -> alarm.cancel(false));
        var unusedRequest = subscription.thenAccept(source -> source.request(1));
        return next;
    }

    void close() {
        stop(new TransportException(TransportException.Kind.CANCELLED, "the call was cancelled"));
    }

    private void stop(TransportException reason) {
        if (end.compareAndSet(null, reason)) {
            var unused = subscription.thenAccept(Flow.Subscription::cancel);
            arrival.complete(true);
        }
    }

    @Override
    public void onSubscribe(Flow.Subscription source) {
        subscription.complete(source);
    }

    @Override
    public void onNext(List<ByteBuffer> part) {
        buffers.addAll(part);
        arrival.complete(true);
    }

    @Override
    public void onError(Throwable failure) {
        stop(TransportException.of(failure));
    }

    @Override
    public void onComplete() {
        stop(new TransportException(TransportException.Kind.BROKEN, "the stream ended before the answer did"));
    }
}
