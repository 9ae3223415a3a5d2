package org.qelos4j.quarkus.internal.http;

import io.vertx.core.MultiMap;
import java.util.Collection;
import org.qelos4j.spi.ResponseHeaders;

record VertxHeaders(MultiMap headers) implements ResponseHeaders {
    @Override
    public Collection<String> get(String name) {
        return headers.getAll(name);
    }

    @Override
    public void add(String name, String value) {
        headers.add(name, value);
    }

    @Override
    public void set(String name, String value) {
        headers.set(name, value);
    }

    /** Leaves out the headers, which hold cookies. */
    @Override
    public String toString() {
        return "VertxHeaders";
    }
}
