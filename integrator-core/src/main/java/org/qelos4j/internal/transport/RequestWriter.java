package org.qelos4j.internal.transport;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;

/** Writes one HTTP/1.1 request, asking for each part of its body once the one before has left. It runs on the loop. */
final class RequestWriter implements Flow.Subscriber<ByteBuffer> {
    private final UploadCall call;
    private final BodyPublisher body;
    private final boolean chunked;
    private final Queue<ByteBuffer> unsent = new ArrayDeque<>();
    private Flow.@Nullable Subscription source;
    private boolean asked;
    private boolean ended;
    private boolean stopped;

    RequestWriter(HttpRequest request, UploadCall call) {
        this.call = call;
        this.body = request.bodyPublisher().orElseThrow();
        this.chunked = body.contentLength() < 0;
        unsent.add(bytes(head(request)));
    }

    /** The builder of an {@code HttpRequest} has checked the method and each header. */
    private String head(HttpRequest request) {
        URI uri = URI.create(request.uri().toASCIIString());
        StringBuilder head = new StringBuilder(request.method() + " " + uri.getRawPath());
        head.append(uri.getRawQuery() == null ? "" : "?" + uri.getRawQuery()).append(" HTTP/1.1\r\n");
        boolean usualPort = uri.getPort() < 0 || uri.getPort() == UploadCall.usualPort(uri);
        head.append("Host: ")
                .append(uri.getHost())
                .append(usualPort ? "" : ":" + uri.getPort())
                .append("\r\n");
        request.headers()
                .map()
                .forEach((name, values) -> values.forEach(value -> head.append(name + ": " + value + "\r\n")));
        head.append(chunked ? "Transfer-Encoding: chunked" : "Content-Length: " + body.contentLength());
        // With "Connection: close", a server that answers early resets the connection, and its answer may be lost.
        return head.append("\r\n\r\n").toString();
    }

    void start() {
        body.subscribe(this);
    }

    boolean isDone() {
        return stopped || (ended && unsent.isEmpty());
    }

    /** Sends what it can. True if it has to be called again once the socket has room. */
    boolean writeTo(Wire wire) throws IOException {
        // TLS may have something of its own to send.
        if (!wire.write(ByteBuffer.allocate(0))) {
            return true;
        }
        while (!unsent.isEmpty()) {
            if (!wire.write(unsent.element())) {
                return wire.needsRoomFor(unsent.element());
            }
            unsent.remove();
        }
        if (source != null && !asked && !isDone()) {
            asked = true;
            source.request(1);
        }
        return false;
    }

    void stop() {
        if (source != null && !stopped && !ended) {
            try {
                source.cancel();
            } catch (RuntimeException | Error e) {
                // Its executor may have shut down. The call still has to end, and the loop to go on.
            }
        }
        stopped = true;
        unsent.clear();
    }

    @Override
    public void onSubscribe(Flow.Subscription subscription) {
        call.update(() -> {
            source = subscription;
            if (stopped) {
                subscription.cancel();
            }
        });
    }

    @Override
    public void onNext(ByteBuffer part) {
        call.update(() -> {
            asked = false;
            if (chunked && part.hasRemaining()) {
                send(bytes(Integer.toHexString(part.remaining()) + "\r\n"), part, bytes("\r\n"));
            } else {
                send(part);
            }
        });
    }

    @Override
    public void onComplete() {
        call.update(() -> {
            ended = true;
            if (chunked) {
                send(bytes("0\r\n\r\n"));
            }
        });
    }

    @Override
    public void onError(Throwable failure) {
        call.update(() -> {
            if (!stopped) {
                call.fail(failure);
            }
        });
    }

    private void send(ByteBuffer... parts) {
        if (!stopped) {
            unsent.addAll(List.of(parts));
        }
    }

    private static ByteBuffer bytes(String text) {
        return ByteBuffer.wrap(text.getBytes(ISO_8859_1));
    }
}
