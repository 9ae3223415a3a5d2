package org.qelos4j.internal.sdk.raw;

import java.util.List;
import java.util.stream.Stream;
import org.qelos4j.sdk.RawRequest;
import org.qelos4j.sdk.RawResponse;
import org.qelos4j.sdk.ServerSentEvent;

/** Runs a raw request on the calling thread. */
public final class DefaultRawRequest implements RawRequest {
    private final RawCall raw;

    public DefaultRawRequest(RawCall raw) {
        this.raw = raw;
    }

    @Override
    public RawRequest query(String name, Object value) {
        return new DefaultRawRequest(raw.query(name, value));
    }

    @Override
    public RawRequest header(String name, String value) {
        return new DefaultRawRequest(raw.header(name, value));
    }

    @Override
    public RawRequest json(Object body) {
        return new DefaultRawRequest(raw.json(body));
    }

    @Override
    public RawRequest body(String contentType, byte[] body) {
        return new DefaultRawRequest(raw.body(contentType, body));
    }

    @Override
    public RawResponse send() {
        return raw.client().blocking(raw.send());
    }

    @Override
    public <T> T as(Class<T> type) {
        return raw.client().blocking(raw.as(type));
    }

    @Override
    public <T> List<T> asList(Class<T> type) {
        return raw.client().blocking(raw.asList(type));
    }

    @Override
    public Stream<ServerSentEvent> events() {
        return raw.client().blocking(deadline -> EventStream.open(raw.client(), raw.call(), deadline));
    }
}
