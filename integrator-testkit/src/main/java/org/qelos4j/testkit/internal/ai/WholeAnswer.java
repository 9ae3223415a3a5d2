package org.qelos4j.testkit.internal.ai;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.http.Reply;

/** Answers a chat in one piece. */
final class WholeAnswer {
    private WholeAnswer() {}

    static Reply to(ChatCall chat) {
        if (chat.agent.misconfigured) {
            throw new Refusal(500, "The agent's prompt could not be put together");
        }
        Turn turn = chat.askModel();
        if (turn.error() != null || turn.calls().isEmpty()) {
            return last(chat, turn, Json.object());
        }
        chat.recordCalls(turn.calls());
        List<ObjectNode> results = turn.calls().stream()
                .filter(call -> !chat.isClients(call))
                .map(call -> ChatCall.result(call, chat.runOnServer(call).toString()))
                .toList();
        if (results.size() < turn.calls().size()) {
            return Reply.ok(chat.requestToClient(turn.calls(), results));
        }
        chat.recordResults(results);
        // Qelos stops after one round, even if the model calls more tools.
        return last(
                chat,
                chat.askModel(),
                Json.object("function_calls", ChatCall.json(turn.calls()), "function_results", results));
    }

    private static Reply last(ChatCall chat, Turn turn, ObjectNode reply) {
        if (turn.error() != null) {
            ObjectNode failure =
                    Json.object("error", "The provider failed", "message", turn.error(), "category", "UNKNOWN");
            failure.setAll(Json.object("possibleCauses", List.of(), "suggestedFixes", List.of(), "severity", "high"));
            return Reply.json(500, failure.put("isRetryable", false).put("requestId", "unknown"));
        }
        if (!turn.calls().stream().allMatch(chat::isClients)) {
            chat.agent.repeat(turn);
        }
        chat.recordAnswer(turn.text());
        ObjectNode message =
                Json.object("role", "assistant", "content", turn.text(), "tool_calls", ChatCall.json(turn.calls()));
        reply.setAll(Json.object("id", "resp_fake", "object", "chat.completion", "created", 0, "model", "fake"));
        reply.set("choices", Json.tree(List.of(Json.object("index", 0, "message", message, "finish_reason", "stop"))));
        return Reply.ok(reply.set("usage", Json.object("prompt_tokens", 0, "completion_tokens", 0, "total_tokens", 0)));
    }
}
