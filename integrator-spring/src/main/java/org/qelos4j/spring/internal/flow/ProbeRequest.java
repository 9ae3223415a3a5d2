package org.qelos4j.spring.internal.flow;

import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.InputStream;
import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.ServletRequestPathUtils;

/** A copy of a request to try on handler mappings, with no body and with attributes of its own. */
final class ProbeRequest extends UnparsedRequest {
    private final Map<String, Object> attributes = new HashMap<>();
    private final String method;

    ProbeRequest(HttpServletRequest request, String method) {
        super(request);
        this.method = method;
        ServletRequestPathUtils.parseAndCache(this);
    }

    @Override
    public String getMethod() {
        return method;
    }

    @Override
    public Collection<Part> getParts() {
        return List.of();
    }

    @Override
    public @Nullable Part getPart(String name) {
        return null;
    }

    @Override
    public ServletInputStream getInputStream() {
        return new BlockingBody(InputStream.nullInputStream());
    }

    @Override
    public @Nullable Object getAttribute(String name) {
        return attributes.get(name);
    }

    @Override
    public Enumeration<String> getAttributeNames() {
        return Collections.enumeration(List.copyOf(attributes.keySet()));
    }

    @Override
    public void setAttribute(String name, @Nullable Object value) {
        attributes.compute(name, (key, old) -> value);
    }

    @Override
    public void removeAttribute(String name) {
        attributes.remove(name);
    }
}
