package org.qelos4j.sdk;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.qelos4j.model.ChatMessage;
import org.qelos4j.model.ChatThread;

/**
 * The calls of {@link Ai}, for threads that must not block.
 *
 * <p>Apps do not implement this interface: later versions add methods.
 */
public interface AsyncAi {
    AsyncChat chat(String agentId);

    CompletableFuture<ChatThread> createThread(String agentId);

    CompletableFuture<List<ChatThread>> threads(String agentId);

    CompletableFuture<List<ChatMessage>> messages(String threadId);

    CompletableFuture<Void> removeThread(String threadId);
}
