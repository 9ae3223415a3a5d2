package org.qelos4j.internal.sdk.ai;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.qelos4j.internal.client.SdkClient;
import org.qelos4j.model.ChatMessage;
import org.qelos4j.model.ChatThread;
import org.qelos4j.sdk.AsyncAi;
import org.qelos4j.sdk.AsyncChat;

/** Chats and threads, on the SDK's threads. */
public final class DefaultAsyncAi implements AsyncAi {
    private final SdkClient client;
    private final ChatThreads threads;

    public DefaultAsyncAi(SdkClient client) {
        this.client = client;
        this.threads = new ChatThreads(client);
    }

    @Override
    public AsyncChat chat(String agentId) {
        return new DefaultAsyncChat(ChatPlan.of(client, agentId));
    }

    @Override
    public CompletableFuture<ChatThread> createThread(String agentId) {
        return client.async(() -> threads.create(agentId));
    }

    @Override
    public CompletableFuture<List<ChatThread>> threads(String agentId) {
        return client.async(() -> threads.list(agentId));
    }

    @Override
    public CompletableFuture<List<ChatMessage>> messages(String threadId) {
        return client.async(() -> threads.messages(threadId));
    }

    @Override
    public CompletableFuture<Void> removeThread(String threadId) {
        return client.async(() -> threads.remove(threadId));
    }
}
