package org.qelos4j.micronaut.internal.http;

import io.micronaut.core.io.buffer.ReadBuffer;
import io.micronaut.core.type.Argument;
import io.micronaut.core.type.MutableHeaders;
import io.micronaut.http.ByteBodyHttpResponse;
import io.micronaut.http.ByteBodyHttpResponseWrapper;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.body.ByteBodyFactory;
import io.micronaut.http.body.CloseableByteBody;
import io.micronaut.http.body.ResponseBodyWriter;
import io.micronaut.http.body.stream.BodySizeLimits;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicBoolean;
import org.reactivestreams.FlowAdapters;
import reactor.core.publisher.Flux;

/**
 * The body of a proxied reply. It is its own writer, because Micronaut's writers for publishers hold the headers back
 * until the first item, drop {@code Content-Length}, and encode by media type.
 */
final class ProxiedBody implements ResponseBodyWriter<ProxiedBody> {
    private final Flux<List<ByteBuffer>> source;
    private final AtomicBoolean taken = new AtomicBoolean();

    ProxiedBody(Flow.Publisher<List<ByteBuffer>> source) {
        this.source = Flux.from(FlowAdapters.toPublisher(source));
    }

    /** Reads a body that is known to be empty, so that its connection can be used again. */
    void drain() {
        take().onErrorComplete().subscribe();
    }

    /** Ends the call to Qelos, unless the server has started to send the body and so will end it itself. */
    void discard() {
        take().onErrorComplete().subscribe().dispose();
    }

    /** The source allows one subscriber, so any later caller gets a stream that stays silent. */
    private Flux<List<ByteBuffer>> take() {
        return taken.compareAndSet(false, true) ? source : Flux.never();
    }

    @Override
    public ByteBodyHttpResponse<?> write(
            ByteBodyFactory factory,
            HttpRequest<?> request,
            MutableHttpResponse<ProxiedBody> response,
            Argument<ProxiedBody> type,
            MediaType mediaType,
            ProxiedBody body) {
        return ByteBodyHttpResponseWrapper.wrap(
                response, writePiece(factory, request, response, type, mediaType, body));
    }

    @Override
    public CloseableByteBody writePiece(
            ByteBodyFactory factory,
            HttpRequest<?> request,
            HttpResponse<?> response,
            Argument<ProxiedBody> type,
            MediaType mediaType,
            ProxiedBody body) {
        Flux<byte[]> chunks = Flux.defer(this::take)
                .map(pieces -> ByteBufUtil.getBytes(Unpooled.wrappedBuffer(pieces.toArray(ByteBuffer[]::new))));
        if (!response.getHeaders().contains(HttpHeaders.CONTENT_LENGTH)) {
            // Micronaut sends the headers with the first chunk, and an event stream may be silent for long.
            chunks = chunks.startWith(List.of(new byte[0]));
        }
        Flux<ReadBuffer> buffers =
                chunks.map(chunk -> factory.readBufferFactory().adapt(chunk));
        return factory.adapt(buffers, BodySizeLimits.UNLIMITED, response.getHeaders(), this::discard);
    }

    @Override
    public void writeTo(
            Argument<ProxiedBody> type,
            MediaType mediaType,
            ProxiedBody body,
            MutableHeaders headers,
            OutputStream output) {
        throw new UnsupportedOperationException("A proxied body can only be streamed");
    }
}
