package org.qelos4j.sdk;

import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * A {@link RawRequest} that does not block.
 *
 * <p>Apps do not implement this interface: later versions add methods.
 */
public interface AsyncRawRequest {
    AsyncRawRequest query(String name, Object value);

    AsyncRawRequest header(String name, String value);

    AsyncRawRequest json(Object body);

    AsyncRawRequest body(String contentType, byte[] body);

    CompletableFuture<RawResponse> send();

    <T> CompletableFuture<T> as(Class<T> type);

    <T> CompletableFuture<List<T>> asList(Class<T> type);
}
