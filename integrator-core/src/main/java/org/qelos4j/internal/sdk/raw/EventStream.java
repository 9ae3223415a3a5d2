package org.qelos4j.internal.sdk.raw;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.Flow;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.client.Errors;
import org.qelos4j.internal.client.SdkClient;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.mapping.Mapping;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.internal.transport.Transport;
import org.qelos4j.internal.transport.TransportException;
import org.qelos4j.internal.transport.UpstreamResponse;
import org.qelos4j.sdk.QelosException;
import org.qelos4j.sdk.ServerSentEvent;
import org.qelos4j.spi.BlockingReader;

/** Parses server-sent events as the HTML standard describes them. */
final class EventStream extends Spliterators.AbstractSpliterator<ServerSentEvent> {
    private static final String TYPE = "text/event-stream";
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private final SdkClient client;
    private final Call call;
    private final BlockingReader body;
    private @Nullable ByteBuffer buffer = ByteBuffer.allocate(0);
    private boolean started;
    private boolean afterCarriageReturn;
    private int eventBytes;
    private String lastId = "";

    private EventStream(SdkClient client, Call call, BlockingReader body) {
        super(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL);
        this.client = client;
        this.call = call;
        this.body = body;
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

    private @Nullable ServerSentEvent next() throws TransportException {
        String name = "";
        List<String> data = new ArrayList<>();
        for (String line = line(); line != null; line = line()) {
            if (line.isEmpty()) {
                eventBytes = 0;
                if (!data.isEmpty()) {
                    return new Event(name.isEmpty() ? "message" : name, lastId, String.join("\n", data));
                }
                name = "";
                continue;
            }
            int colon = line.indexOf(':');
            String value = colon < 0 ? "" : line.substring(line.startsWith(" ", colon + 1) ? colon + 2 : colon + 1);
            switch (colon < 0 ? line : line.substring(0, colon)) {
                case "event" -> name = value;
                case "data" -> data.add(value);
                case "id" -> lastId = value.indexOf('\0') < 0 ? value : lastId;
                default -> eventBytes -= line.length();
            }
        }
        return null;
    }

    /** The next whole line, or null at the end. */
    private @Nullable String line() throws TransportException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int next = read(); next >= 0; next = read()) {
            boolean restOfBreak = afterCarriageReturn && next == '\n';
            afterCarriageReturn = next == '\r';
            if (restOfBreak) {
                continue;
            }
            if (next == '\r' || next == '\n') {
                String line = bytes.toString(UTF_8);
                boolean marked = !started && line.indexOf(BYTE_ORDER_MARK) == 0;
                started = true;
                return marked ? line.substring(1) : line;
            }
            if (++eventBytes > SdkClient.MAX_REPLY_BYTES) {
                throw new QelosException(
                        0, "REPLY_TOO_LARGE", "An event from " + call + " is larger than 64 MiB", null);
            }
            bytes.write(next);
        }
        return null;
    }

    /** The next byte, or -1 at the end. The JDK's own input stream ignores interrupts on JDK 17. */
    private int read() throws TransportException {
        try {
            while (buffer != null && !buffer.hasRemaining()) {
                buffer = body.next(Duration.ofDays(1));
            }
            return buffer == null ? -1 : buffer.get() & 0xff;
        } catch (InterruptedException e) {
            throw TransportException.interrupted();
        } catch (IOException e) {
            throw TransportException.of(e);
        }
    }

    private record Event(String name, String lastId, String data) implements ServerSentEvent {
        @Override
        public Optional<String> id() {
            return lastId.isEmpty() ? Optional.empty() : Optional.of(lastId);
        }

        @Override
        public <T> T as(Class<T> type) {
            return Mapping.read(Json.parse(data.getBytes(UTF_8)), type, "The data of an event");
        }

        @Override
        public String toString() {
            return "ServerSentEvent[" + name + "]";
        }
    }
}
