package org.qelos4j.servlet.internal;

import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.ServletResponseWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qelos4j.spi.Exchange;
import org.qelos4j.spi.Reply;

/** What a request keeps from one dispatch to the next. */
public final class ServletExchange {
    /** A constant, so that code which may run without the servlet API can use it. */
    public static final String ATTRIBUTE = "org.qelos4j.servlet.internal.ServletExchange";

    private static final String CACHE_CONTROL = "Cache-Control";

    private final Exchange core;
    private final ServletInbound inbound;
    // Not volatile, because the container runs a request's dispatches one after another.
    private boolean dispatching;
    private volatile boolean aborted;
    private volatile boolean signedOut;
    private volatile boolean cachingIsOurs;

    /** Attaches itself to the request. */
    ServletExchange(Exchange core, ServletInbound inbound) {
        this.core = core;
        this.inbound = inbound;
        inbound.request.setAttribute(ATTRIBUTE, this);
    }

    /** Null if the pipeline has not run for this request. */
    public static @Nullable ServletExchange of(ServletRequest request) {
        return request.getAttribute(ATTRIBUTE) instanceof ServletExchange exchange ? exchange : null;
    }

    public Exchange core() {
        return core;
    }

    /** Sends a reply in place of whatever the app has begun. The response must not be committed. */
    public void replace(Reply.Whole reply, HttpServletResponse response) throws IOException {
        ReplyWriter.discardBody(response);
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
        reply.writeHeaders(ReplyWriter.headersOf(response));
        writeCookies(response);
        end();
        try {
            ReplyWriter.writeBody(reply, response);
        } catch (IOException broken) {
            aborted = true;
            throw broken;
        }
    }

    void writeCookies(HttpServletResponse response) {
        if (core.hasCookies() || core.isGuarded()) {
            // Locked against end(): Jetty reuses the response for the next request, which may be another user's.
            synchronized (this) {
                if (!inbound.responseCommitted()) {
                    HttpServletResponse open = belowIncludes(response);
                    if (!open.containsHeader(CACHE_CONTROL)) {
                        cachingIsOurs = true;
                    } else if (!core.hasCookies()) {
                        return;
                    }
                    core.writeCookies(ReplyWriter.headersOf(open));
                }
            }
        }
    }

    /** For an include, Tomcat slips a wrapper that ignores new headers underneath all others. */
    private static HttpServletResponse belowIncludes(HttpServletResponse response) {
        ServletResponse open = response;
        for (ServletResponse at = response; at instanceof ServletResponseWrapper wrapper; at = wrapper.getResponse()) {
            if (wrapper.getClass().getName().equals("org.apache.catalina.core.ApplicationHttpResponse")) {
                open = wrapper.getResponse();
            }
        }
        return (HttpServletResponse) open;
    }

    /** Notes that the app is setting a header. True if the response has only our default for it, which has to go. */
    boolean yieldsHeader(@Nullable String name) {
        boolean yields = cachingIsOurs && CACHE_CONTROL.equalsIgnoreCase(name);
        if (yields) {
            cachingIsOurs = false;
        }
        return yields;
    }

    /** Ends the Qelos session. In an outage there is no user, but the cookies still have to go. */
    void signOut() {
        if (!signedOut) {
            signedOut = true;
            core.signOut();
        }
    }

    boolean isSignedOut() {
        return signedOut;
    }

    boolean isAborted() {
        return aborted;
    }

    /** Begins a dispatch. False if one is running, as for a forward, an include or a second copy of the filter. */
    boolean enter() {
        if (dispatching) {
            return false;
        }
        dispatching = true;
        inbound.setEnded(false);
        return true;
    }

    /** Ends a dispatch. If it went async, another thread owns the response, so it is left alone. */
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
