package org.qelos4j.internal.sdk.ai;

import java.util.List;
import org.qelos4j.internal.client.SdkClient;
import org.qelos4j.model.ChatMessage;
import org.qelos4j.model.ChatThread;
import org.qelos4j.sdk.Ai;
import org.qelos4j.sdk.Chat;

/** Chats and threads, on the calling thread. */
public final class DefaultAi implements Ai {
    private final SdkClient client;
    private final ChatThreads threads;

    public DefaultAi(SdkClient client) {
        this.client = client;
        this.threads = new ChatThreads(client);
    }

    @Override
    public Chat chat(String agentId) {
        return new DefaultChat(ChatPlan.of(client, agentId));
    }

    @Override
    public ChatThread createThread(String agentId) {
        return client.blocking(threads.create(agentId));
    }

    @Override
    public List<ChatThread> threads(String agentId) {
        return client.blocking(threads.list(agentId));
    }

    @Override
    public List<ChatMessage> messages(String threadId) {
        return client.blocking(threads.messages(threadId));
    }

    @Override
    public void removeThread(String threadId) {
        client.blocking(threads.remove(threadId));
    }
}
