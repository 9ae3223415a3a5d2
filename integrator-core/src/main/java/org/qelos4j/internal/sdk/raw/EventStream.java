package org.qelos4j.internal.sdk.raw;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.Flow;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.client.Errors;
import org.qelos4j.internal.client.SdkClient;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.internal.transport.Transport;
import org.qelos4j.internal.transport.TransportException;
import org.qelos4j.internal.transport.UpstreamResponse;
import org.qelos4j.sdk.ServerSentEvent;
import org.qelos4j.spi.BlockingReader;

/** The events of a reply, for a reader that may block. */
final class EventStream extends Spliterators.AbstractSpliterator<ServerSentEvent> {
    private static final String TYPE = "text/event-stream";

    private final SdkClient client;
    private final Call call;
    private final BlockingReader body;
    private final EventParser parser;
    private @Nullable ByteBuffer buffer = ByteBuffer.allocate(0);

    private EventStream(SdkClient client, Call call, BlockingReader body) {
        super(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL);
        this.client = client;
        this.call = call;
        this.body = body;
        this.parser = new EventParser(call);
    }

    static Stream<ServerSentEvent> open(SdkClient client, Call call, Deadline deadline) {
        boolean hasAccept =
                call.headers().stream().anyMatch(header -> header.getKey().equalsIgnoreCase("Accept"));
        UpstreamResponse<Flow.Publisher<List<ByteBuffer>>> response =
                client.open(hasAccept ? call : call.withHeaders(Map.of("Accept", TYPE)), deadline);
        if (!SdkClient.hasType(response.headers(), TYPE)) {
            Transport.discard(response.body());
            throw Errors.unreadable(call, "is not an event stream");
        }
        EventStream events = new EventStream(client, call, new BlockingReader(response.body()));
        return StreamSupport.stream(events, false).onClose(events.body::close);
    }

    @Override
    public boolean tryAdvance(Consumer<? super ServerSentEvent> action) {
        try {
            client.refuseEventLoop();
            ServerSentEvent event = next();
            if (event != null) {
                action.accept(event);
            }
            return event != null;
        } catch (TransportException e) {
            body.close();
            throw Errors.unanswered(call.toString(), e);
        } catch (RuntimeException e) {
            body.close();
            throw e;
        }
    }

    /** Null at the end. It does not use the JDK's own input stream, which ignores interrupts on JDK 17. */
    private @Nullable ServerSentEvent next() throws TransportException {
        try {
            for (; buffer != null; buffer = body.next(Duration.ofDays(1))) {
                ServerSentEvent event = parser.next(buffer);
                if (event != null) {
                    return event;
                }
            }
            return null;
        } catch (InterruptedException e) {
            throw TransportException.interrupted();
        } catch (IOException e) {
            throw TransportException.of(e);
        }
    }
}
