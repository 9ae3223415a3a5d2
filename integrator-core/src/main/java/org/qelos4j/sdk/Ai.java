package org.qelos4j.sdk;

import java.util.List;
import org.qelos4j.model.ChatMessage;
import org.qelos4j.model.ChatThread;

/**
 * Chats with the tenant's agents, and the caller's threads. An admin too reaches only their own threads here.
 *
 * <p>Apps do not implement this interface: later versions add methods.
 */
public interface Ai {
    /** A chat with an agent, by its id. Nothing is sent until it is asked something. */
    Chat chat(String agentId);

    /** Starts an empty thread, for {@link Chat#inThread}. It belongs to the caller and their active workspace. */
    ChatThread createThread(String agentId);

    /** The caller's threads with an agent, the last used first. */
    List<ChatThread> threads(String agentId);

    /** What was said in a thread, oldest first, without the calls of tools. */
    List<ChatMessage> messages(String threadId);

    void removeThread(String threadId);
}
