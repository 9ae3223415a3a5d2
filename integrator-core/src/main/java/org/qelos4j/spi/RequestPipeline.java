package org.qelos4j.spi;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/**
 * Decides what happens to a request. An adapter runs it once for each request, and keeps the {@link Exchange} for
 * later dispatches.
 */
public interface RequestPipeline {
    /**
     * Decides without blocking. The result is already complete unless Qelos has to be asked. If the app's resolver or
     * refresh handler throws, that is logged and the outcome is a 500.
     *
     * @param requestExecutor runs tasks one at a time in this request's own context. After any wait, core uses it to
     *     read the request and its body, to call the app's callbacks, and to complete the result.
     */
    CompletableFuture<Outcome> handle(InboundRequest request, Executor requestExecutor);

    /** As {@link #handle}, with the calling thread as the request's executor. The request's body may block it. */
    Outcome handleBlocking(InboundRequest request);

    /**
     * As {@link #handleBlocking}, but empty, with nothing done, for a request that the proxy or a sign-in route can serve
     * after the app's filters have seen it. The adapter then calls {@code handleBlocking} behind those filters.
     */
    default Optional<Outcome> handleOrDefer(InboundRequest request) {
        return Optional.of(handleBlocking(request));
    }

    /**
     * Whether the request is for the proxy or a sign-in route, given what {@link InboundRequest#appRoute()} says. It
     * lets an adapter put off {@code handle} until its framework has routed the request.
     */
    boolean serves(InboundRequest request);
}
