package org.qelos4j.servlet.internal;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;

/**
 * Adds Qelos's cookies and {@code Cache-Control} before anything that may commit the response. Setting them up front is not enough: an SDK call
 * may bring more, and the app may reset or replace its headers.
 */
final class CookieResponse extends HttpServletResponseWrapper {
    private final ServletExchange exchange;
    private @Nullable WatchedOutputStream stream;
    private @Nullable WatchedWriter writer;
    private boolean markedPrivate;

    CookieResponse(HttpServletResponse response, ServletExchange exchange) {
        super(response);
        this.exchange = exchange;
    }

    void beforeCommit() {
        // This runs for every write, and without cookies once is enough.
        boolean guarded = exchange.core().isGuarded();
        if (exchange.core().hasCookies() || (guarded && !markedPrivate)) {
            markedPrivate = guarded;
            exchange.writeCookies((HttpServletResponse) getResponse());
        }
    }

    @Override
    public void setHeader(String name, @Nullable String value) {
        exchange.yieldsHeader(name);
        super.setHeader(name, value);
    }

    @Override
    public void addHeader(String name, @Nullable String value) {
        if (value != null && exchange.yieldsHeader(name)) {
            super.setHeader(name, value);
        } else {
            super.addHeader(name, value);
        }
    }

    @Override
    public void reset() {
        super.reset();
        markedPrivate = false;
    }

    @Override
    public ServletOutputStream getOutputStream() throws IOException {
        ServletOutputStream own = super.getOutputStream();
        if (stream == null || !stream.watches(own)) {
            stream = new WatchedOutputStream(own, this::beforeCommit);
        }
        return stream;
    }

    @Override
    public PrintWriter getWriter() throws IOException {
        PrintWriter own = super.getWriter();
        if (writer == null || !writer.watches(own)) {
            writer = new WatchedWriter(own, this::beforeCommit);
        }
        return writer;
    }

    @Override
    public void flushBuffer() throws IOException {
        beforeCommit();
        super.flushBuffer();
    }

    @Override
    public void setContentLength(int length) {
        beforeCommit();
        super.setContentLength(length);
    }

    @Override
    public void setContentLengthLong(long length) {
        beforeCommit();
        super.setContentLengthLong(length);
    }

    @Override
    public void sendError(int status) throws IOException {
        beforeCommit();
        super.sendError(status);
    }

    @Override
    public void sendError(int status, String message) throws IOException {
        beforeCommit();
        super.sendError(status, message);
    }

    @Override
    public void sendRedirect(String location) throws IOException {
        beforeCommit();
        super.sendRedirect(location);
    }

    // These three override methods that Servlet 6.1 adds, and that this module cannot name while it builds on 6.0.

    public void sendRedirect(String location, int status) throws IOException {
        sendRedirect(location, status, true);
    }

    public void sendRedirect(String location, boolean clearBuffer) throws IOException {
        sendRedirect(location, SC_FOUND, clearBuffer);
    }

    public void sendRedirect(String location, int status, boolean clearBuffer) throws IOException {
        beforeCommit();
        try {
            HttpServletResponse.class
                    .getMethod("sendRedirect", String.class, int.class, boolean.class)
                    .invoke(getResponse(), location, status, clearBuffer);
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof IOException failed) {
                throw failed;
            }
            throw e.getCause() instanceof RuntimeException refused ? refused : new IllegalStateException(e);
        }
    }
}
