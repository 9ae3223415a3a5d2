package org.qelos4j.spi;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Flow;
import java.util.stream.Stream;

/** A response that core has made. Its cookies are not among the headers; they come from the {@link Exchange}. */
public sealed interface Reply {
    int status();

    Map<String, List<String>> headers();

    /** Writes the headers, replacing any of the same name. {@code Vary} is added to, as a CORS filter may have set it. */
    default void writeHeaders(ResponseHeaders response) {
        headers().forEach((name, values) -> {
            for (int i = 0; i < values.size(); i++) {
                if (i == 0 && !name.equalsIgnoreCase("Vary")) {
                    response.set(name, values.get(i));
                } else {
                    response.add(name, values.get(i));
                }
            }
        });
    }

    /**
     * A short reply.
     *
     * @param body text to send as UTF-8, or empty text
     */
    record Whole(int status, Map<String, List<String>> headers, String body) implements Reply {
        @Override
        public String toString() {
            return "Reply[" + status + "]";
        }
    }

    /**
     * A proxied reply.
     *
     * @param body has to be subscribed to once, even for HEAD, and cancelled if the client leaves. Its signals come on
     *     a thread that must not block. Flush each item, and on an error abort the connection, so that the reply does
     *     not look complete.
     */
    record Streamed(int status, Map<String, List<String>> headers, Flow.Publisher<List<ByteBuffer>> body)
            implements Reply {
        /** The values of a header, joined and in lower case. It is empty text if there are none. */
        public String header(String name) {
            for (Map.Entry<String, List<String>> header : headers.entrySet()) {
                if (header.getKey().equalsIgnoreCase(name)) {
                    return String.join(",", header.getValue()).toLowerCase(Locale.ROOT);
                }
            }
            return "";
        }

        /** Whether it may fall silent for long, so that each part has to reach the client as it comes. */
        public boolean isEventStream() {
            return header("Content-Type").startsWith("text/event-stream");
        }

        /** Whether a server that compressed it would make its headers untrue, or go against them. */
        public boolean forbidsCompression() {
            return status == 206
                    || header("Cache-Control").contains("no-transform")
                    || Stream.of("Content-Digest", "Repr-Digest", "Digest", "Content-MD5")
                            .anyMatch(name -> !header(name).isEmpty());
        }

        @Override
        public String toString() {
            return "Reply[" + status + ", streamed]";
        }
    }
}
