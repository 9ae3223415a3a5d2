package org.qelos4j.sdk;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;

/**
 * A {@link Chat} for threads that must not block. Tools run on the SDK's threads, where they may block, with the
 * context of the request that asked.
 *
 * <p>Apps do not implement this interface: later versions add methods.
 */
public interface AsyncChat extends ChatOptions<AsyncChat> {
    /** Gives the whole answer. Cancelling the future ends the call. */
    CompletableFuture<String> ask(String question);

    /**
     * Gives the answer in pieces to append, on the SDK's threads. Each subscriber asks the question anew when it first
     * requests a piece. Cancelling the subscription ends the call.
     */
    Flow.Publisher<String> stream(String question);
}
