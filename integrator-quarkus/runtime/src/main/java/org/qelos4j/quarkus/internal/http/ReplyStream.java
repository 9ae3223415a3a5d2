package org.qelos4j.quarkus.internal.http;

import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.handler.codec.http2.Http2Error;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;
import org.qelos4j.spi.Reply;

/** Writes a proxied reply, asking for each piece once the one before it has left. */
final class ReplyStream implements Flow.Subscriber<List<ByteBuffer>> {
    private final RoutingContext routing;
    private final VertxRequest request;
    private final boolean serverCompresses;
    private volatile Flow.@Nullable Subscription subscription;

    ReplyStream(RoutingContext routing, VertxRequest request, boolean serverCompresses) {
        this.routing = routing;
        this.request = request;
        this.serverCompresses = serverCompresses;
    }

    void send(Reply.Streamed reply) {
        // Subscribing first ends the call to Qelos even if the code below throws. Its signals run after this method.
        reply.body().subscribe(this);
        if (isOpen()) {
            HttpServerResponse response = ReplyWriter.writeHead(reply, routing);
            if (!response.headers().contains(HttpHeaders.CONTENT_LENGTH)) {
                response.setChunked(true);
            }
            // Vert.x compresses any response that has no Content-Encoding.
            if (serverCompresses && !response.headers().contains(HttpHeaders.CONTENT_ENCODING)) {
                response.putHeader(HttpHeaders.CONTENT_ENCODING, HttpHeaders.IDENTITY);
            }
            // Sends the headers now: an event stream may have nothing to say for a while.
            response.write(Buffer.buffer(0));
        }
    }

    @Override
    public void onSubscribe(Flow.Subscription subscription) {
        this.subscription = subscription;
        request.execute(() -> {
            if (isOpen()) {
                request.onDisconnect(subscription::cancel);
                subscription.request(1);
            } else {
                subscription.cancel();
            }
        });
    }

    @Override
    public void onNext(List<ByteBuffer> pieces) {
        Buffer chunk = Buffer.buffer(ByteBufUtil.getBytes(Unpooled.wrappedBuffer(pieces.toArray(ByteBuffer[]::new))));
        request.execute(() -> write(chunk, Objects.requireNonNull(subscription)));
    }

    @Override
    public void onError(Throwable failure) {
        request.execute(() -> {
            if (isOpen()) {
                routing.response().reset(Http2Error.INTERNAL_ERROR.code());
            }
        });
    }

    @Override
    public void onComplete() {
        request.execute(() -> {
            if (isOpen()) {
                routing.response().end();
                ReplyWriter.discardUnreadBody(routing.request());
            }
        });
    }

    private void write(Buffer chunk, Flow.Subscription source) {
        if (isOpen()) {
            routing.response().write(chunk).onComplete(written -> source.request(1), broken -> source.cancel());
        } else {
            source.cancel();
        }
    }

    private boolean isOpen() {
        return !routing.response().closed() && !routing.response().ended();
    }
}
