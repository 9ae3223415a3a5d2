package org.qelos4j.internal.transport;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.concurrent.Future;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/**
 * A call with a large body, on a connection of its own. The JDK's client reads nothing until it has sent the whole
 * body, so it never hears a server that refuses an upload and stops reading. This reads while it writes. Once it has
 * connected, all its state belongs to the loop's thread.
 */
final class UploadCall implements Flow.Subscription {
    private static final int MAX_HELD_PARTS = 16;
    private static final Duration MAX_LINGER = Duration.ofSeconds(30);

    private final SocketLoop loop;
    private final Wire wire;
    private final RequestWriter writer;
    private final ReplyParser parser;
    private final CompletableFuture<UpstreamResponse<Flow.Publisher<List<ByteBuffer>>>> result;
    private final List<ByteBuffer> unread = new ArrayList<>();
    private @Nullable SelectionKey key;
    private Flow.@Nullable Subscriber<? super List<ByteBuffer>> reader;
    private @Nullable Throwable failure;
    private @Nullable Future<?> lingering;
    private long demand;
    private boolean readerIsDone;

    private UploadCall(
            SocketLoop loop,
            Wire wire,
            HttpRequest request,
            CompletableFuture<UpstreamResponse<Flow.Publisher<List<ByteBuffer>>>> result) {
        this.loop = loop;
        this.wire = wire;
        this.writer = new RequestWriter(request, this);
        this.parser = new ReplyParser(request.method().equals("HEAD"));
        this.result = result;
    }

    /** It may block to look up a name. Failing the result from outside closes the connection. */
    static void send(
            SocketLoop loop,
            SSLContext tls,
            HttpRequest request,
            CompletableFuture<UpstreamResponse<Flow.Publisher<List<ByteBuffer>>>> result)
            throws IOException {
        URI uri = request.uri();
        String host = uri.getHost().replaceAll("[\\[\\]]", "");
        InetSocketAddress address = new InetSocketAddress(host, uri.getPort() < 0 ? usualPort(uri) : uri.getPort());
        SocketChannel channel = SocketChannel.open();
        try {
            channel.configureBlocking(false);
            channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
            channel.connect(address);
            Wire wire = isSecure(uri) ? new TlsWire(channel, tls, host, address.getPort()) : new Wire(channel);
            UploadCall call = new UploadCall(loop, wire, request, result);
            call.update(call::start);
        } catch (IOException | RuntimeException e) {
            channel.close();
            throw e;
        }
    }

    static int usualPort(URI uri) {
        return isSecure(uri) ? 443 : 80;
    }

    private static boolean isSecure(URI uri) {
        return uri.getScheme().equalsIgnoreCase("https");
    }

    private void start() {
        var unused = result.whenComplete((response, reason) -> {
            if (reason != null) {
                cancel();
            }
        });
        writer.start();
    }

    /** Makes a change on the loop's thread, and carries on from there. */
    void update(Runnable change) {
        loop.execute(() -> {
            try {
                change.run();
            } catch (RuntimeException | Error e) {
                fail(e);
            }
            advance();
        });
    }

    void advance() {
        try {
            if (lingering != null) {
                drain();
            } else if (wire.channel.isOpen()) {
                transfer();
            }
            deliver();
        } catch (IOException | RuntimeException | Error e) {
            // Whatever got past here would end the loop for every call.
            fail(e);
        }
    }

    private void transfer() throws IOException {
        if (key == null) {
            key = loop.register(wire.channel, this);
        }
        if (result.isCompletedExceptionally() || !wire.channel.finishConnect()) {
            return;
        }
        read();
        boolean needsRoom = write();
        if (parser.hasHead() && !result.isDone() && !holdsReply()) {
            result.complete(new UpstreamResponse<>(parser.status(), parser.headers(), this::subscribe));
        }
        key.interestOps((needsRoom ? SelectionKey.OP_WRITE : 0) | (wantsMore() ? SelectionKey.OP_READ : 0));
        if (isOver()) {
            finish(key);
        }
    }

    private boolean isOver() {
        return parser.isComplete() && writer.isDone();
    }

    /** An early success waits for the upload's end, unless it is so long that the server may be waiting for us. */
    private boolean holdsReply() {
        return !result.isDone() && !writer.isDone() && (parser.isComplete() || unread.size() < MAX_HELD_PARTS);
    }

    /** A closed socket answers any input with a reset, which drops what the system has yet to send of the upload. */
    private void finish(SelectionKey key) {
        if (parser.status() >= 300) {
            close();
            return;
        }
        try {
            wire.channel.shutdownOutput();
            key.interestOps(SelectionKey.OP_READ);
            lingering = loop.at(Deadline.after(MAX_LINGER), () -> update(this::close));
        } catch (IOException serverHasGone) {
            close();
        }
    }

    private void drain() {
        try {
            if (wire.channel.isOpen() && wire.channel.read(ByteBuffer.allocate(Wire.READ_BYTES)) < 0) {
                close();
            }
        } catch (IOException serverHasGone) {
            close();
        }
    }

    private void read() throws IOException {
        while (wantsMore()) {
            ByteBuffer bytes = wire.read();
            if (bytes == null) {
                parser.connectionClosed();
            } else if (bytes.hasRemaining()) {
                parser.read(bytes, unread);
            } else {
                break;
            }
            // A server that answers early with a success may still want the rest.
            if (parser.hasHead() && parser.status() >= 300) {
                writer.stop();
            }
        }
    }

    private boolean wantsMore() {
        return !parser.isComplete() && (!parser.hasHead() || holdsReply() || (unread.isEmpty() && demand > 0));
    }

    private boolean write() throws SSLException {
        try {
            return writer.writeTo(wire);
        } catch (SSLException e) {
            throw e;
        } catch (IOException e) {
            // The server may have answered before it closed the connection, so it is the read that decides.
            writer.stop();
            return false;
        }
    }

    private void subscribe(Flow.Subscriber<? super List<ByteBuffer>> subscriber) {
        subscriber.onSubscribe(this);
        update(() -> reader = subscriber);
    }

    private void deliver() {
        if (reader == null || readerIsDone) {
            return;
        }
        if (!unread.isEmpty() && demand > 0) {
            demand--;
            List<ByteBuffer> parts = List.copyOf(unread);
            unread.clear();
            reader.onNext(parts);
            // TLS may hold more than the socket shows.
            update(() -> {});
        } else if (unread.isEmpty() && failure != null) {
            readerIsDone = true;
            reader.onError(failure);
        } else if (unread.isEmpty() && isOver()) {
            readerIsDone = true;
            reader.onComplete();
        }
    }

    @Override
    public void request(long count) {
        update(() -> demand = demand + count < 0 ? Long.MAX_VALUE : demand + count);
    }

    @Override
    public void cancel() {
        update(() -> {
            readerIsDone = true;
            if (lingering == null) {
                close();
            }
        });
    }

    void fail(Throwable cause) {
        if (failure == null) {
            failure = TransportException.of(cause);
            close();
            result.completeExceptionally(failure);
            update(() -> {});
        }
    }

    private void close() {
        if (lingering != null) {
            lingering.cancel(false);
        }
        writer.stop();
        try {
            wire.channel.close();
        } catch (IOException alreadyBroken) {
            // The call's outcome does not depend on it.
        }
    }
}
