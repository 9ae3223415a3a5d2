package org.qelos4j.micronaut.internal.http;

import io.micronaut.http.body.CloseableByteBody;
import io.micronaut.http.exceptions.ContentLengthExceededException;
import java.nio.ByteBuffer;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.FlowAdapters;
import org.reactivestreams.Subscription;
import reactor.core.publisher.Flux;

/** A request's bytes, once core has claimed them. */
final class RequestBody {
    private final CloseableByteBody bytes;
    private volatile @Nullable Subscription reading;
    private volatile @Nullable ContentLengthExceededException tooLarge;

    RequestBody(CloseableByteBody bytes) {
        this.bytes = bytes;
    }

    Flow.Publisher<ByteBuffer> publisher() {
        return FlowAdapters.toFlowPublisher(Flux.from(bytes.toByteArrayPublisher())
                // This passes on only the first cancel. Micronaut logs "Self-suppression not permitted" for a second.
                .switchIfEmpty(Flux.empty())
                .doOnSubscribe(subscription -> reading = subscription)
                .doOnError(ContentLengthExceededException.class, failure -> tooLarge = failure)
                .map(ByteBuffer::wrap));
    }

    void throwIfTooLarge() {
        if (tooLarge != null) {
            throw tooLarge;
        }
    }

    /** Drops what is unread, or the connection would wait for a reader that never comes. */
    void discard(boolean stillUploading) {
        if (reading == null) {
            bytes.close();
        } else if (!stillUploading) {
            reading.cancel();
        }
    }
}
