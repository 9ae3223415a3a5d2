package org.qelos4j.sdk;

import java.util.Optional;

/**
 * One event of a stream.
 *
 * <p>Apps do not implement this interface: later versions add methods.
 */
public interface ServerSentEvent {
    /** The event's name, which is {@code message} if it has none. */
    String name();

    /** The last id that the stream has given. */
    Optional<String> id();

    /** The data, with a line feed between its lines. */
    String data();

    /** The data, read as JSON. */
    <T> T as(Class<T> type);
}
