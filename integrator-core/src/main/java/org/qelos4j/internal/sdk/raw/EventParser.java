package org.qelos4j.internal.sdk.raw;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.client.SdkClient;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.mapping.Mapping;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.sdk.QelosException;
import org.qelos4j.sdk.ServerSentEvent;

/** Parses server-sent events as the HTML standard describes them, from bytes that come in any pieces. */
public final class EventParser {
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private final Call call;
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private final List<String> data = new ArrayList<>();
    private String name = "";
    private String lastId = "";
    private boolean started;
    private boolean afterCarriageReturn;
    private int eventBytes;

    public EventParser(Call call) {
        this.call = call;
    }

    /** Reads to the end of the next event. Null if the buffer runs out first. */
    public @Nullable ServerSentEvent next(ByteBuffer buffer) {
        while (buffer.hasRemaining()) {
            byte next = buffer.get();
            boolean restOfBreak = afterCarriageReturn && next == '\n';
            afterCarriageReturn = next == '\r';
            if (next != '\r' && next != '\n') {
                append(next);
            } else if (!restOfBreak) {
                String text = takeLine();
                if (!text.isEmpty()) {
                    readField(text);
                    continue;
                }
                ServerSentEvent event = takeEvent();
                if (event != null) {
                    return event;
                }
            }
        }
        return null;
    }

    private void append(byte next) {
        if (++eventBytes > SdkClient.MAX_REPLY_BYTES) {
            throw new QelosException(0, "REPLY_TOO_LARGE", "An event from " + call + " is larger than 64 MiB", null);
        }
        line.write(next);
    }

    private String takeLine() {
        String text = line.toString(UTF_8);
        line.reset();
        boolean marked = !started && text.indexOf(BYTE_ORDER_MARK) == 0;
        started = true;
        return marked ? text.substring(1) : text;
    }

    private void readField(String text) {
        int colon = text.indexOf(':');
        String value = colon < 0 ? "" : text.substring(text.startsWith(" ", colon + 1) ? colon + 2 : colon + 1);
        switch (colon < 0 ? text : text.substring(0, colon)) {
            case "event" -> name = value;
            case "data" -> data.add(value);
            case "id" -> lastId = value.indexOf('\0') < 0 ? value : lastId;
            default -> eventBytes -= text.length();
        }
    }

    private @Nullable ServerSentEvent takeEvent() {
        Event event =
                data.isEmpty() ? null : new Event(name.isEmpty() ? "message" : name, lastId, String.join("\n", data));
        data.clear();
        name = "";
        eventBytes = 0;
        return event;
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
