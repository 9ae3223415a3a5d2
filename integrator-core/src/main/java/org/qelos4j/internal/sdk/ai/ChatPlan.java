package org.qelos4j.internal.sdk.ai;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.client.Calls;
import org.qelos4j.internal.client.Ids;
import org.qelos4j.internal.client.SdkClient;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.model.ChatMessage;
import org.qelos4j.sdk.AiProvider;
import org.qelos4j.sdk.QelosArgumentException;

/** All that a chat was given, checked and copied. */
record ChatPlan(
        SdkClient client,
        String agentId,
        @Nullable String threadId,
        List<ChatMessage> history,
        Map<String, Object> context,
        Map<String, Tool> tools,
        int maxToolRounds,
        Duration silenceLimit,
        @Nullable AiProvider provider) {
    private static final int DEFAULT_TOOL_ROUNDS = 10;

    ChatPlan {
        if (threadId != null && !history.isEmpty()) {
            throw new QelosArgumentException("A thread has its own history, so a chat in one takes no other");
        }
    }

    static ChatPlan of(SdkClient client, String agentId) {
        return new ChatPlan(
                client,
                Ids.checked("agent", agentId),
                null,
                List.of(),
                Map.of(),
                Map.of(),
                DEFAULT_TOOL_ROUNDS,
                client.runtime().timeout,
                null);
    }

    ChatPlan withThread(String threadId) {
        return new ChatPlan(client, agentId, threadId, history, context, tools, maxToolRounds, silenceLimit, provider);
    }

    ChatPlan withHistory(List<ChatMessage> history) {
        return new ChatPlan(client, agentId, threadId, history, context, tools, maxToolRounds, silenceLimit, provider);
    }

    ChatPlan withContext(Map<String, Object> context) {
        return new ChatPlan(client, agentId, threadId, history, context, tools, maxToolRounds, silenceLimit, provider);
    }

    ChatPlan withTools(Map<String, Tool> tools) {
        return new ChatPlan(client, agentId, threadId, history, context, tools, maxToolRounds, silenceLimit, provider);
    }

    ChatPlan withMaxToolRounds(int maxToolRounds) {
        return new ChatPlan(client, agentId, threadId, history, context, tools, maxToolRounds, silenceLimit, provider);
    }

    ChatPlan withSilenceLimit(Duration silenceLimit) {
        return new ChatPlan(client, agentId, threadId, history, context, tools, maxToolRounds, silenceLimit, provider);
    }

    ChatPlan withProvider(AiProvider provider) {
        return new ChatPlan(client, agentId, threadId, history, context, tools, maxToolRounds, silenceLimit, provider);
    }

    /** Only the first endpoint always records in the thread, and only the second does not start one by itself. */
    Call call(List<Map<String, ?>> messages) {
        Map<String, Object> body = new LinkedHashMap<>();
        body.put("messages", messages);
        if (!context.isEmpty()) {
            body.put("context", context);
        }
        if (!tools.isEmpty()) {
            body.put(
                    "clientTools",
                    tools.values().stream().map(Tool::declaration).toList());
        }
        if (threadId != null) {
            body.put("threadId", threadId);
            return Calls.withJson("POST", "/api/ai/agents/" + agentId + "/chat", body);
        }
        return Calls.withJson("POST", "/api/ai/" + agentId + "/chat-completion", body);
    }
}
