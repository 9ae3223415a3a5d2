package org.qelos4j.spi;

import java.util.List;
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

    /** As {@link #serves}, but quick to say no, and seldom true for a sign-in route. See {@link SuspendableExecutor}. */
    default boolean mayProxy(InboundRequest request) {
        return request.rawPath().contains("/api") && serves(request);
    }

    /**
     * The keys of the settings that guard by path, such as {@code qelos.require-auth}, that are in force. An adapter
     * that cannot run the pipeline for the app's requests has to refuse to start unless there are none.
     */
    default List<String> guardSettings() {
        return List.of();
    }

    /** The patterns that need a user, such as {@code /admin}, decoded. {@code qelos.require-auth} counts as {@code /}. */
    default List<String> guardedPaths() {
        return List.of();
    }

    /**
     * Whether the route rules ask for a user at this path, which is as it was sent and below the context path. It asks
     * Qelos nothing, so an adapter can tell which answers to hold back until the pipeline has run.
     */
    default boolean guardsPath(String path) {
        return !guardSettings().isEmpty();
    }

    /**
     * Whether to show the Qelos user to the framework's own security, as its principal and roles. This is
     * {@code qelos.security.enabled}. Our own guards do not depend on it.
     */
    default boolean bridgesSecurity() {
        return true;
    }

    /**
     * Call it at start-up if the app's security has users of its own. It warns that Qelos's users may pass for them, unless
     * the app has made its choice in {@code qelos.security.*}.
     *
     * @param source what the adapter found, such as a bean's name
     */
    default void foundOwnUsers(String source) {}

    /** Whether to give the framework's health system {@code QelosIntegrator.checkHealth}. This is {@code qelos.health.enabled}. */
    default boolean reportsHealth() {
        return false;
    }
}
