package org.qelos4j.spring.internal.flow;

import jakarta.servlet.ServletException;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.ByteArrayInputStream;
import java.io.IOException;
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
    // Tomcat's own limit for a form. A longer one still reaches Qelos, but filters see no fields.
    private static final int MAX_FORM_BYTES = 2 * 1024 * 1024;

    private final boolean urlEncoded;
    private byte @Nullable [] buffered;
    private boolean released;
    private @Nullable ServletInputStream replay;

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

    /** Ends the filters' turn. From now on {@code getInputStream} gives the whole body, once. */
    void release() {
        released = true;
    }

    @Override
    @Nullable
    String form() {
        if (!urlEncoded || !getMethod().equals("POST")) {
            return null;
        }
        try {
            return new String(formBytes(), charset());
        } catch (IOException clientLeft) {
            throw new UncheckedIOException(clientLeft);
        }
    }

    @Override
    public @Nullable String getParameter(String name) {
        // HiddenHttpMethodFilter would change the call's method, but this field is meant for Qelos.
        return !released && name.equals(HiddenHttpMethodFilter.DEFAULT_METHOD_PARAM) ? null : super.getParameter(name);
    }

    @Override
    public Map<String, String[]> getParameterMap() {
        // A filter may have forwarded the request, unread, to one of the app's handlers. The container parses it then.
        return released && buffered == null ? getRequest().getParameterMap() : super.getParameterMap();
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
            return new BlockingBody(new ByteArrayInputStream(formBytes()));
        }
        if (buffered == null) {
            return super.getInputStream();
        }
        if (replay == null) {
            replay = new BlockingBody(
                    new SequenceInputStream(new ByteArrayInputStream(buffered), super.getInputStream()));
        }
        return replay;
    }

    private byte[] formBytes() throws IOException {
        if (buffered == null) {
            buffered = super.getInputStream().readNBytes(MAX_FORM_BYTES + 1);
        }
        return buffered.length > MAX_FORM_BYTES ? new byte[0] : buffered;
    }
}
