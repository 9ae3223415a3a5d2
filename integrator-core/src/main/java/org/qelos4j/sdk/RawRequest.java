package org.qelos4j.sdk;

import java.util.List;
import java.util.stream.Stream;

/**
 * A call to any endpoint of Qelos. Immutable: each method that adds to it returns a new request. A status other than
 * 2xx throws, and so does an HTML page, which is how Qelos answers a path outside its API.
 *
 * <p>Apps do not implement this interface: later versions add methods.
 */
public interface RawRequest {
    /** Adds a query parameter, encoded. A collection repeats the name. */
    RawRequest query(String name, Object value);

    /**
     * Adds a header.
     *
     * @throws QelosArgumentException for one that carries the credential, picks the tenant or belongs to the connection
     */
    RawRequest header(String name, String value);

    /** Sends a record, bean, map or list as JSON. */
    RawRequest json(Object body);

    RawRequest body(String contentType, byte[] body);

    /** Makes the call, and gives the reply as it came. */
    RawResponse send();

    /** Makes the call, and reads its JSON into a record, bean, array or map. */
    <T> T as(Class<T> type);

    /** Makes the call, and reads its JSON array. */
    <T> List<T> asList(Class<T> type);

    /**
     * Makes the call, and gives its server-sent events as they come. The time-out covers only the wait for the headers.
     * Close the stream, from any thread, to end the call. If the connection breaks, consuming the stream throws.
     */
    Stream<ServerSentEvent> events();
}
