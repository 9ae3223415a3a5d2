package org.qelos4j.internal.sdk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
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
import org.qelos4j.internal.sdk.mapping.Mapping;
import org.qelos4j.internal.transport.Answer;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.internal.transport.Transport;
import org.qelos4j.internal.transport.TransportException;
import org.qelos4j.sdk.QelosException;
import org.qelos4j.sdk.ServerSentEvent;

/** Parses server-sent events as the HTML standard describes them. */
final class EventStream extends Spliterators.AbstractSpliterator<ServerSentEvent> {
    private static final String TYPE = "text/event-stream";
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private final Caller caller;
    private final Call call;
    private final BodyQueue body = new BodyQueue();
    private boolean started;
    private boolean afterCarriageReturn;
    private int eventBytes;
    private String lastId = "";

    private EventStream(Caller caller, Call call) {
        super(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL);
        this.caller = caller;
        this.call = call;
    }

    static Stream<ServerSentEvent> open(Caller caller, Call call, Deadline deadline) {
        boolean hasAccept =
                call.headers().stream().anyMatch(header -> header.getKey().equalsIgnoreCase("Accept"));
        Answer<Flow.Publisher<List<ByteBuffer>>> answer =
                caller.open(hasAccept ? call : call.withHeaders(Map.of("Accept", TYPE)), deadline);
        if (!Caller.hasType(answer.headers(), TYPE)) {
            Transport.discard(answer.body());
            throw Errors.unreadable(call, "is not an event stream");
        }
        EventStream events = new EventStream(caller, call);
        answer.body().subscribe(events.body);
        return StreamSupport.stream(events, false).onClose(events.body::close);
    }

    @Override
    public boolean tryAdvance(Consumer<? super ServerSentEvent> action) {
        try {
            caller.refuseEventLoop();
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
                case "id" -> lastId = value;
                default -> eventBytes -= line.length();
            }
        }
        return null;
    }

    /** The next whole line, or null at the end. */
    private @Nullable String line() throws TransportException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int next = body.read(); next >= 0; next = body.read()) {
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
            if (++eventBytes > Caller.MAX_REPLY_BYTES) {
                throw new QelosException(
                        0, "REPLY_TOO_LARGE", "An event from " + call + " is larger than 64 MiB", null);
            }
            bytes.write(next);
        }
        return null;
    }

    private record Event(String name, String lastId, String data) implements ServerSentEvent {
        @Override
        public Optional<String> id() {
            return lastId.isEmpty() ? Optional.empty() : Optional.of(lastId);
        }

        @Override
        public <T> T as(Class<T> type) {
            return Mapping.read(Mapping.parse(data.getBytes(UTF_8)), type, "The data of an event");
        }

        @Override
        public String toString() {
            return "ServerSentEvent[" + name + "]";
        }
    }
}
