package org.qelos4j.quarkus.internal.http;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.Flow;

/** One reading of a request's body, with back-pressure and within Quarkus's limit. It runs on the request's context. */
final class RequestBody implements Flow.Subscription {
    private final RoutingContext routing;
    private final HttpServerRequest request;
    private final Flow.Subscriber<? super ByteBuffer> reader;
    private long bytesAllowed;
    private boolean finished;

    RequestBody(RoutingContext routing, long limit, Flow.Subscriber<? super ByteBuffer> reader) {
        this.routing = routing;
        this.request = routing.request();
        this.bytesAllowed = limit;
        this.reader = reader;
    }

    void start() {
        if (routing.response().closed() || routing.response().ended()) {
            reader.onSubscribe(this);
            fail(new IOException("The request is over"));
            return;
        }
        if (!request.isEnded()) {
            request.pause().handler(this::pass).endHandler(end -> complete()).exceptionHandler(this::fail);
            // After the response, discardUnreadBody resumes the request, which would flood the reader.
            routing.addEndHandler(end -> fail(new IOException("The response ended before the request's body")));
            if (request.headers().contains(HttpHeaders.EXPECT, HttpHeaders.CONTINUE, true)
                    && !routing.response().headWritten()) {
                routing.response().writeContinue();
            }
        }
        reader.onSubscribe(this);
    }

    boolean tooLarge() {
        return bytesAllowed < 0;
    }

    @Override
    public void request(long count) {
        if (finished) {
            return;
        }
        if (!request.isEnded()) {
            request.fetch(count);
            return;
        }
        // Some extensions put Vert.x's body handler in front of every filter. It keeps what it has read.
        finished = true;
        Buffer kept = routing.body().buffer();
        if (kept != null) {
            reader.onNext(ByteBuffer.wrap(kept.getBytes()));
        }
        reader.onComplete();
    }

    @Override
    public void cancel() {
        finished = true;
    }

    private void pass(Buffer chunk) {
        if (finished) {
            return;
        }
        bytesAllowed -= chunk.length();
        if (tooLarge()) {
            fail(new IOException("The body is larger than quarkus.http.limits.max-body-size"));
        } else {
            reader.onNext(ByteBuffer.wrap(chunk.getBytes()));
        }
    }

    private void complete() {
        if (!finished) {
            finished = true;
            reader.onComplete();
        }
    }

    private void fail(Throwable failure) {
        if (!finished) {
            finished = true;
            reader.onError(failure);
        }
    }
}
