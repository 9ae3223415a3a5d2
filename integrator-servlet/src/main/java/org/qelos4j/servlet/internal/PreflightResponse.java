package org.qelos4j.servlet.internal;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * The response to a CORS preflight on a guarded route. The request has to pass the app's filters, since one of them may
 * answer it. But anyone can send one, and a filter may serve its content for any method, so only the status and the
 * headers of a preflight's answer get out.
 */
final class PreflightResponse extends HttpServletResponseWrapper {
    private static final Pattern ALLOWED_HEADERS =
            Pattern.compile("access-control-.*|vary|allow", Pattern.CASE_INSENSITIVE);

    private volatile boolean hadContent;

    PreflightResponse(HttpServletResponse response) {
        super(response);
    }

    /** Whether the app served the request as any other, and not as a preflight. */
    boolean servedContent() {
        // Spring's DefaultCorsProcessor refuses an origin with 403 and a line of text.
        return hadContent && getStatus() != SC_FORBIDDEN && !containsHeader("Access-Control-Allow-Origin");
    }

    @Override
    public ServletOutputStream getOutputStream() {
        return new ServletOutputStream() {
            @Override
            public void write(int b) {
                hadContent = true;
            }

            @Override
            public boolean isReady() {
                return true;
            }

            @Override
            public void setWriteListener(WriteListener listener) {
                try {
                    listener.onWritePossible();
                } catch (IOException e) {
                    listener.onError(e);
                }
            }
        };
    }

    @Override
    public PrintWriter getWriter() {
        return new PrintWriter(new Writer() {
            @Override
            public void write(char[] text, int offset, int length) {
                if (length > 0) {
                    hadContent = true;
                }
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        });
    }

    @Override
    public void setHeader(String name, String value) {
        if (ALLOWED_HEADERS.matcher(name).matches()) {
            super.setHeader(name, value);
        }
    }

    @Override
    public void addHeader(String name, String value) {
        if (ALLOWED_HEADERS.matcher(name).matches()) {
            super.addHeader(name, value);
        }
    }

    @Override
    public void setIntHeader(String name, int value) {
        setHeader(name, Integer.toString(value));
    }

    @Override
    public void addIntHeader(String name, int value) {
        addHeader(name, Integer.toString(value));
    }

    @Override
    public void sendError(int status) {
        setStatus(status);
    }

    @Override
    public void sendError(int status, String message) {
        setStatus(status);
    }

    @Override
    public void sendRedirect(String location) {
        hadContent = true;
    }

    /** Servlet 6.1 adds this method, and {@link CookieResponse} sends each of its new redirects through it. */
    public void sendRedirect(String location, int status, boolean clearBuffer) {
        hadContent = true;
    }

    @Override
    public void setDateHeader(String name, long date) {}

    @Override
    public void addDateHeader(String name, long date) {}

    @Override
    public void addCookie(Cookie cookie) {}

    @Override
    public void setTrailerFields(Supplier<Map<String, String>> fields) {}

    @Override
    public void setContentType(String type) {}

    @Override
    public void setContentLength(int length) {}

    @Override
    public void setContentLengthLong(long length) {}

    @Override
    public void flushBuffer() {}
}
