package org.qelos4j.servlet.internal;

import jakarta.servlet.http.HttpServletResponse;
import java.util.Collection;
import org.qelos4j.spi.ResponseHeaders;

/** A servlet response's headers, as core writes them. */
record Headers(HttpServletResponse response) implements ResponseHeaders {
    @Override
    public Collection<String> get(String name) {
        return response.getHeaders(name);
    }

    @Override
    public void add(String name, String value) {
        response.addHeader(name, value);
    }

    @Override
    public void set(String name, String value) {
        response.setHeader(name, value);
    }
}
