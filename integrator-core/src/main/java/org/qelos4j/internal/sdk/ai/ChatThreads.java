package org.qelos4j.internal.sdk.ai;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.client.Calls;
import org.qelos4j.internal.client.Errors;
import org.qelos4j.internal.client.Ids;
import org.qelos4j.internal.client.Operation;
import org.qelos4j.internal.client.Retry;
import org.qelos4j.internal.client.SdkClient;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.model.ChatMessage;
import org.qelos4j.model.ChatThread;
import org.qelos4j.sdk.QelosException;

/** The calls on the caller's threads. */
record ChatThreads(SdkClient client) {
    /** Marks a question whose answer Qelos will store as it was given, so that it is never taken for a doubled one. */
    static final String VERBATIM = "verbatim";

    private static final String PATH = "/api/ai/threads";

    /** Without it an admin reaches everyone's threads, in every tenant. */
    private static final String OWN = "?bypassAdmin=true";

    Operation<ChatThread> create(String agentId) {
        Call call = Calls.withJson("POST", PATH, Map.of("integration", Ids.checked("agent", agentId)));
        return deadline -> {
            try {
                return Calls.one(call, client.json(call, deadline), ChatThread::fromMap);
            } catch (QelosException e) {
                throw e.status() == 500 ? ChatErrors.maybeUnknownAgent(e) : e;
            }
        };
    }

    Operation<List<ChatThread>> list(String agentId) {
        Call call = Calls.get(PATH + OWN + "&integration=" + Ids.checked("agent", agentId));
        return deadline -> Calls.many(call, client.json(call, deadline), ChatThread::fromMap);
    }

    Operation<Void> remove(String threadId) {
        Call call = Call.of("DELETE", target(threadId));
        return Operation.of(deadline -> client.send(call, deadline));
    }

    /** Qelos stores an answer just after it has sent it, so a thread that ends without one is read again. */
    Operation<List<ChatMessage>> messages(String threadId) {
        Call call = Calls.get(target(threadId));
        return deadline -> {
            for (int tries = 1; ; tries++) {
                if (!(client.found(call, deadline).get("messages") instanceof List<?> list)) {
                    throw Errors.unreadable(call, "has no messages");
                }
                List<Map<String, @Nullable Object>> stored = Json.objects(list);
                if (stored.isEmpty()
                        || isAnswer(stored.get(stored.size() - 1))
                        || !Retry.pause(tries, null, deadline)) {
                    return said(stored);
                }
            }
        };
    }

    private static String target(String threadId) {
        return PATH + "/" + Ids.checked("thread", threadId) + OWN;
    }

    private static boolean isAnswer(Map<String, @Nullable Object> message) {
        return "assistant".equals(message.get("role"))
                && Json.objects(message.get("tool_calls")).isEmpty();
    }

    private static List<ChatMessage> said(List<Map<String, @Nullable Object>> stored) {
        List<ChatMessage> said = new ArrayList<>();
        boolean verbatim = false;
        for (Map<String, @Nullable Object> message : stored) {
            if (!(message.get("content") instanceof String text) || text.isEmpty()) {
                continue;
            }
            Map<String, @Nullable Object> fields = new LinkedHashMap<>(message);
            if ("user".equals(message.get("role"))) {
                verbatim = fields.remove(VERBATIM) != null;
                said.add(ChatMessage.fromMap(fields));
            } else if (isAnswer(message)) {
                fields.put("content", verbatim ? text : AnswerText.undoubled(text));
                said.add(ChatMessage.fromMap(fields));
            }
        }
        return List.copyOf(said);
    }
}
