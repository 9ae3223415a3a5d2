package org.qelos4j.servlet.internal;

import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qelos4j.spi.Exchange;
import org.qelos4j.spi.Reply;

/** What a request keeps from one dispatch to the next. */
public final class ServletExchange {
    private static final String ATTRIBUTE = ServletExchange.class.getName();

    private final Exchange core;
    private final ServletInbound inbound;
    // The container orders dispatches, and this is touched only within one.
    private boolean dispatching;
    private volatile boolean aborted;

    private ServletExchange(Exchange core, ServletInbound inbound) {
        this.core = core;
        this.inbound = inbound;
    }

    /** Null if the pipeline has not run for this request. */
    public static @Nullable ServletExchange of(ServletRequest request) {
        return request.getAttribute(ATTRIBUTE) instanceof ServletExchange exchange ? exchange : null;
    }

    static ServletExchange attach(ServletRequest request, Exchange core, ServletInbound inbound) {
        ServletExchange exchange = new ServletExchange(core, inbound);
        request.setAttribute(ATTRIBUTE, exchange);
        return exchange;
    }

    public Exchange core() {
        return core;
    }

    /** Sends a reply in place of whatever the app has begun. The response must not be committed. */
    public void replace(Reply.Whole reply, HttpServletResponse response) throws IOException {
        Replies.discardBody(response);
        send(reply, response);
    }

    /** Sends the reply for an exception, if it is one of ours and the response is not committed. */
    public boolean answer(Throwable failure, HttpServletResponse response) throws IOException {
        Throwable cause = failure;
        while (cause instanceof ServletException && cause.getCause() != null) {
            cause = cause.getCause();
        }
        Optional<Reply.Whole> reply = inbound.responseCommitted() ? Optional.empty() : core.replyTo(cause);
        if (reply.isPresent()) {
            replace(reply.get(), response);
        }
        return reply.isPresent();
    }

    void send(Reply reply, HttpServletResponse response) throws IOException {
        response.setStatus(reply.status());
        reply.writeHeaders(new Headers(response));
        writeCookies(response);
        end();
        try {
            Replies.writeBody(reply, response);
        } catch (IOException broken) {
            aborted = true;
            throw broken;
        }
    }

    void writeCookies(HttpServletResponse response) {
        if (core.hasCookies()) {
            // Jetty reuses a response for its connection's next request, which may be another user's.
            synchronized (this) {
                if (!inbound.responseCommitted()) {
                    core.writeCookies(new Headers(response));
                }
            }
        }
    }

    boolean isAborted() {
        return aborted;
    }

    /** Whether this begins a dispatch, as opposed to a forward, an include or a second copy of the filter within one. */
    boolean enter() {
        if (dispatching) {
            return false;
        }
        dispatching = true;
        inbound.setEnded(false);
        return true;
    }

    /** After a dispatch that went async, the response belongs to another thread. */
    void leave(HttpServletResponse response, boolean async) {
        dispatching = false;
        if (!async) {
            writeCookies(response);
            end();
        }
    }

    synchronized void end() {
        inbound.setEnded(true);
    }
}
