package org.qelos4j.servlet.internal;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.qelos4j.spi.Outcome;
import org.qelos4j.spi.Reply;
import org.qelos4j.spi.RequestPipeline;

/**
 * Serves a proxied request. A short, prompt reply is written on the request's own thread, which is cheapest. Anything
 * that would keep that thread waiting goes on without it, once the filters have returned.
 */
final class ProxiedRequest {
    private static final Duration PATIENCE = Duration.ofMillis(20);

    private final ServletInbound inbound;
    private final RequestBody body;
    private final boolean filterTakesReply;
    private final RequestTasks tasks = new RequestTasks();
    private final AsyncReply async = new AsyncReply(tasks);

    ProxiedRequest(ServletInbound inbound) {
        this.inbound = inbound;
        this.body = inbound.body;
        this.filterTakesReply = Wrappers.takeBodyOf(inbound.response);
    }

    /** MockMvc's request claims to support async, but has no non-blocking streams. */
    static boolean canSuspend(HttpServletRequest request) {
        return request.getDispatcherType() == DispatcherType.REQUEST
                && request.isAsyncSupported()
                && !request.isAsyncStarted()
                && !Wrappers.original(request).getClass().getName().startsWith("org.springframework.mock.");
    }

    /** Returns an outcome that the caller has to carry out itself, or null if the request is taken care of. */
    @Nullable
    Outcome serve(RequestPipeline pipeline, Runnable beforeReply) throws IOException {
        if (!filterTakesReply) {
            body.avoidBlocking(tasks);
        }
        CompletableFuture<Outcome> decided = pipeline.handle(inbound, tasks);
        boolean prompt = tasks.runUntil(decided::isDone, this::patience);
        // However soon an upload fails, its rest has to be read, or the client may never get to the reply.
        if (!prompt || (tasks.isProxied() && body.async() != null)) {
            beforeReply.run();
            var unused = decided.thenAccept(late -> tasks.execute(() -> answerLate((Outcome.Respond) late)));
            suspend();
            return null;
        }
        if (decided.join() instanceof Outcome.Respond respond
                && respond.reply() instanceof Reply.Streamed reply
                && (reply.isEventStream() || !filterTakesReply)) {
            beforeReply.run();
            answer(new ServletExchange(respond.exchange(), inbound), reply);
            return null;
        }
        return decided.join();
    }

    private @Nullable Duration patience() {
        if (filterTakesReply || body.isBlocking()) {
            return null;
        }
        return body.async() == null ? PATIENCE : Duration.ZERO;
    }

    private void answer(ServletExchange exchange, Reply.Streamed reply) throws IOException {
        ReplyBuffer buffer = async.buffer;
        buffer.fillFrom(reply);
        if (!reply.isEventStream()) {
            tasks.runUntil(() -> buffer.hasEnded() || buffer.isFull(), () -> PATIENCE);
        }
        if (buffer.hasEnded() && !buffer.isFull() && !buffer.isBroken()) {
            writeHead(exchange, reply, inbound.response);
            inbound.response.getOutputStream().write(buffer.take());
            return;
        }
        async.begin(reply);
        try {
            HttpServletResponse original = Wrappers.original(inbound.response);
            writeHead(exchange, reply, original);
            if (reply.isEventStream()) {
                // The filters add their headers, and then cannot mistake the body so far for all of it.
                inbound.response.flushBuffer();
                original.flushBuffer();
            }
        } catch (IOException | RuntimeException e) {
            abandon();
            throw e;
        }
        suspend();
    }

    private void suspend() throws IOException {
        try {
            async.suspend(inbound.request, Wrappers.original(inbound.response).getOutputStream(), body.async());
        } catch (IOException | RuntimeException e) {
            abandon();
            throw e;
        }
    }

    /** No callback may ever come, so this thread ends the call to Qelos. */
    private void abandon() {
        tasks.end();
        tasks.callBack(async::complete);
    }

    private void answerLate(Outcome.Respond outcome) {
        async.buffer.fillFrom(outcome.reply());
        if (tasks.isOver()) {
            async.complete();
            return;
        }
        HttpServletResponse original = Wrappers.original(inbound.response);
        try {
            writeHead(new ServletExchange(outcome.exchange(), inbound), outcome.reply(), original);
            if (outcome.reply() instanceof Reply.Whole) {
                original.setContentLength(async.buffer.size());
            }
            async.begin(outcome.reply());
        } catch (RuntimeException e) {
            original.setStatus(HttpServletResponse.SC_BAD_GATEWAY);
            async.complete();
            throw e;
        }
    }

    private static void writeHead(ServletExchange exchange, Reply reply, HttpServletResponse response) {
        response.setStatus(reply.status());
        reply.writeHeaders(ReplyWriter.headersOf(response));
        ReplyWriter.preventCompression(reply, response);
        exchange.writeCookies(response);
        exchange.end();
    }
}
