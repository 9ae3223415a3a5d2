package org.qelos4j.spring;

import jakarta.servlet.ServletException;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.util.StringUtils;
import org.springframework.web.filter.HiddenHttpMethodFilter;

/**
 * Keeps a form's bytes for Qelos while the app's filters look at the request. They can read a URL-encoded form, as a
 * CSRF or sign-in filter must. A multipart body is never parsed.
 */
final class KeptFormRequest extends UnparsedRequest {
    // Tomcat's own limit for a form. A longer one still reaches Qelos, but shows filters no fields.
    private static final int MOST_BYTES = 2 * 1024 * 1024;

    private final boolean urlEncoded;
    private byte @Nullable [] start;
    private boolean released;
    private @Nullable ServletInputStream whole;

    private KeptFormRequest(HttpServletRequest request, boolean urlEncoded) {
        super(request);
        this.urlEncoded = urlEncoded;
    }

    static @Nullable KeptFormRequest ifForm(HttpServletRequest request) {
        String type = request.getContentType();
        boolean urlEncoded = StringUtils.startsWithIgnoreCase(type, MediaType.APPLICATION_FORM_URLENCODED_VALUE);
        return urlEncoded || StringUtils.startsWithIgnoreCase(type, "multipart/")
                ? new KeptFormRequest(request, urlEncoded)
                : null;
    }

    /** From now on the body is one stream, from its first byte. */
    void release() {
        released = true;
    }

    /** A filter may have sent the request on to one of the app's handlers, for which the container parses it. */
    private boolean isHandedBack() {
        return released && start == null;
    }

    @Override
    @Nullable
    String form() {
        if (!urlEncoded || !getMethod().equals("POST")) {
            return null;
        }
        try {
            return new String(shown(), charset());
        } catch (IOException clientLeft) {
            throw new UncheckedIOException(clientLeft);
        }
    }

    @Override
    public @Nullable String getParameter(String name) {
        // It is Qelos's field, and must not change the method of the call.
        return !released && name.equals(HiddenHttpMethodFilter.DEFAULT_METHOD_PARAM) ? null : super.getParameter(name);
    }

    @Override
    public Map<String, String[]> getParameterMap() {
        return isHandedBack() ? getRequest().getParameterMap() : super.getParameterMap();
    }

    @Override
    public Collection<Part> getParts() throws IOException, ServletException {
        return released ? super.getParts() : List.of();
    }

    @Override
    public @Nullable Part getPart(String name) throws IOException, ServletException {
        return released ? super.getPart(name) : null;
    }

    @Override
    public ServletInputStream getInputStream() throws IOException {
        if (urlEncoded && !released) {
            return new BlockingBody(new ByteArrayInputStream(shown()));
        }
        if (start == null) {
            return super.getInputStream();
        }
        if (whole == null) {
            whole = new BlockingBody(new SequenceInputStream(new ByteArrayInputStream(start), super.getInputStream()));
        }
        return whole;
    }

    @Override
    public BufferedReader getReader() throws IOException {
        return new BufferedReader(new InputStreamReader(getInputStream(), charset()));
    }

    private byte[] shown() throws IOException {
        if (start == null) {
            start = super.getInputStream().readNBytes(MOST_BYTES + 1);
        }
        return start.length > MOST_BYTES ? new byte[0] : start;
    }
}
