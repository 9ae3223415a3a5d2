package org.qelos4j.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.auth.Caller;
import org.qelos4j.testkit.internal.http.Exchange;
import org.qelos4j.testkit.internal.http.Reply;

/**
 * A call to a test's own route, and the means to answer it, once. It is for the handler's thread only. A session that
 * was due has been rotated already, and its cookie goes out with the reply.
 */
public final class FakeExchange {
    private final Exchange exchange;
    private final @Nullable Caller caller;

    FakeExchange(Exchange exchange, @Nullable Caller caller) {
        this.exchange = exchange;
        this.caller = caller;
    }

    /** Returns the request's method, path, query and headers. */
    public Call request() {
        return new Call(exchange);
    }

    /** Returns the request's body, as it arrives. */
    public InputStream body() {
        return exchange.body();
    }

    /** Returns the caller's id, or nothing if no valid credential came. Refusing is up to the handler. */
    public Optional<String> userId() {
        return Optional.ofNullable(caller).map(known -> known.account().id);
    }

    /** Adds a header to the reply, beside any with the same name, and returns this exchange. */
    public FakeExchange header(String name, String value) {
        exchange.addHeader(name, value);
        return this;
    }

    /** Answers with no body. */
    public void respond(int status) throws IOException {
        respond(status, new byte[0]);
    }

    /** Answers with JSON. */
    public void respondJson(int status, String json) throws IOException {
        exchange.send(checkStatus(status), Reply.JSON, json.getBytes(UTF_8));
    }

    /** Answers with these bytes, after discarding what is left of the request. */
    public void respond(int status, byte[] body) throws IOException {
        exchange.send(checkStatus(status), body);
    }

    /**
     * Sends the headers, and returns the stream for a chunked body. Flush it to send what is written so far. Once the
     * client has left, writing and flushing soon throw {@link IOException}.
     */
    public OutputStream stream(int status) throws IOException {
        return open(status, Exchange.UNKNOWN_LENGTH);
    }

    /** Does {@link #stream(int)} for a body whose length is known. */
    public OutputStream stream(int status, long contentLength) throws IOException {
        if (contentLength < 0) {
            throw new IllegalArgumentException("A length cannot be negative, but was: " + contentLength);
        }
        return open(status, contentLength);
    }

    void serveWith(RouteHandler handler) throws IOException {
        try {
            handler.handle(this);
        } catch (IOException | RuntimeException e) {
            throw e;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("FakeQelos was closed");
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
        if (!exchange.answered()) {
            throw new IllegalStateException("The route's handler returned without answering");
        }
    }

    static int checkStatus(int status) {
        if (status < 200 || status > 599) {
            throw new IllegalArgumentException("A status is from 200 to 599, but was: " + status);
        }
        return status;
    }

    private OutputStream open(int status, long length) throws IOException {
        OutputStream body = exchange.start(checkStatus(status), length);
        body.flush();
        return body;
    }
}
