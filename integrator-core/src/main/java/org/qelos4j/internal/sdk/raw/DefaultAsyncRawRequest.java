package org.qelos4j.internal.sdk.raw;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.qelos4j.sdk.AsyncRawRequest;
import org.qelos4j.sdk.RawResponse;

/** Runs a raw request on the SDK's own threads. */
public final class DefaultAsyncRawRequest implements AsyncRawRequest {
    private final RawCall raw;

    public DefaultAsyncRawRequest(RawCall raw) {
        this.raw = raw;
    }

    @Override
    public AsyncRawRequest query(String name, Object value) {
        return new DefaultAsyncRawRequest(raw.query(name, value));
    }

    @Override
    public AsyncRawRequest header(String name, String value) {
        return new DefaultAsyncRawRequest(raw.header(name, value));
    }

    @Override
    public AsyncRawRequest json(Object body) {
        return new DefaultAsyncRawRequest(raw.json(body));
    }

    @Override
    public AsyncRawRequest body(String contentType, byte[] body) {
        return new DefaultAsyncRawRequest(raw.body(contentType, body));
    }

    @Override
    public CompletableFuture<RawResponse> send() {
        return raw.client().async(raw::send);
    }

    @Override
    public <T> CompletableFuture<T> as(Class<T> type) {
        return raw.client().async(() -> raw.as(type));
    }

    @Override
    public <T> CompletableFuture<List<T>> asList(Class<T> type) {
        return raw.client().async(() -> raw.asList(type));
    }
}
