package org.qelos4j.micronaut;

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
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicBoolean;
import org.reactivestreams.FlowAdapters;
import reactor.core.Disposable;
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
        if (taken.compareAndSet(false, true)) {
            ignore();
        }
    }

    /** Ends the call to Qelos, unless the server has started to send the body and so will end it itself. */
    void discard() {
        if (taken.compareAndSet(false, true)) {
            ignore().dispose();
        }
    }

    private Disposable ignore() {
        return source.onErrorComplete().subscribe();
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
        Flux<byte[]> chunks =
                Flux.defer(() -> taken.compareAndSet(false, true) ? source.map(ProxiedBody::join) : Flux.never());
        if (!response.getHeaders().contains(HttpHeaders.CONTENT_LENGTH)) {
            // The headers leave with the first chunk, and an event stream may be silent for long.
            chunks = chunks.startWith(List.of(new byte[0]));
        }
        Flux<ReadBuffer> buffers =
                chunks.map(chunk -> factory.readBufferFactory().adapt(chunk));
        return factory.adapt(buffers, BodySizeLimits.UNLIMITED, response.getHeaders(), this::discard);
    }

    private static byte[] join(List<ByteBuffer> buffers) {
        ByteBuffer joined = ByteBuffer.allocate(
                buffers.stream().mapToInt(ByteBuffer::remaining).sum());
        buffers.forEach(joined::put);
        return joined.array();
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
