package org.qelos4j.testkit.internal.http;

import com.sun.net.httpserver.HttpExchange;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One request and its reply. */
public final class Exchange {
    public static final long UNKNOWN_LENGTH = -1;

    private final HttpExchange http;
    private final String path;
    private final List<String> segments;
    private final BodyCopy bodyCopy = new BodyCopy();
    private InputStream body;
    private Interruption beforeHeaders = Interruption.NONE;
    private @Nullable Interruption insideBody;
    private @Nullable InterruptedBody reply;

    public Exchange(HttpExchange http) {
        this.http = http;
        // Not getRawPath(), which would take the first segment of //a/b for a host.
        String target = http.getRequestURI().toString();
        this.path = target.startsWith("/")
                ? target.split("\\?", 2)[0]
                : http.getRequestURI().getRawPath();
        this.segments = CallPattern.segments(path);
        this.body = bodyCopy.watch(http.getRequestBody());
    }

    public String method() {
        return http.getRequestMethod();
    }

    public String path() {
        return path;
    }

    public List<String> segments() {
        return segments;
    }

    public String query() {
        return Objects.requireNonNullElse(http.getRequestURI().getRawQuery(), "");
    }

    public boolean matches(CallPattern pattern) {
        return pattern.matches(method(), segments);
    }

    public Map<String, List<String>> headers() {
        return http.getRequestHeaders();
    }

    public List<String> headers(String name) {
        return Objects.requireNonNullElse(http.getRequestHeaders().get(name), List.of());
    }

    public @Nullable String header(String name) {
        return http.getRequestHeaders().getFirst(name);
    }

    public InputStream body() {
        return body;
    }

    public BodyCopy bodyCopy() {
        return bodyCopy;
    }

    /** Reads a small body ahead, so that it is on record even if the call is held or never reaches a handler. */
    public void readSmallBody() throws IOException {
        String length = header("Content-Length");
        if (length != null && Long.parseLong(length) <= BodyCopy.LIMIT) {
            body = new ByteArrayInputStream(body.readAllBytes());
        }
    }

    /** Reads the rest of the request. Closing a connection with unread input resets it, and the reply may be lost. */
    public void discardBody() throws IOException {
        if (body.read() >= 0) {
            body.transferTo(OutputStream.nullOutputStream());
        }
    }

    public void addHeader(String name, String value) {
        checkUnanswered();
        http.getResponseHeaders().add(name, value);
    }

    public void interruptBeforeHeaders(Interruption interruption) {
        beforeHeaders = beforeHeaders.then(interruption);
    }

    public void interruptInsideBody(Interruption interruption) {
        insideBody = interruption;
    }

    public boolean answered() {
        return reply != null;
    }

    public void send(int status, String contentType, byte[] content) throws IOException {
        http.getResponseHeaders().set("Content-Type", contentType);
        send(status, content);
    }

    public void send(int status, byte[] content) throws IOException {
        discardBody();
        start(status, content.length).write(content);
    }

    /** Sends the headers. What is written for a reply that can have no body is discarded. */
    public OutputStream start(int status, long length) throws IOException {
        checkUnanswered();
        beforeHeaders.happen();
        boolean head = method().equals("HEAD");
        boolean neverHasBody = status == 204 || status == 304;
        if (head && !neverHasBody && length >= 0) {
            http.getResponseHeaders().set("Content-Length", Long.toString(length));
        }
        if (head || neverHasBody || length == 0) {
            reply = new InterruptedBody(OutputStream.nullOutputStream(), null);
            http.sendResponseHeaders(status, -1);
        } else {
            reply = new InterruptedBody(http.getResponseBody(), insideBody);
            http.sendResponseHeaders(status, Math.max(length, 0));
        }
        return reply;
    }

    /** Completes the reply. Throwing from the server's handler without this breaks the connection. */
    public void finish() throws IOException {
        if (reply != null) {
            reply.checkIntact();
        }
        http.close();
    }

    private void checkUnanswered() {
        if (answered()) {
            throw new IllegalStateException("The reply's headers have been sent already");
        }
    }
}
