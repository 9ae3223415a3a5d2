package org.qelos4j.internal.sdk.ai;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.client.Errors;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.transport.Call;

/**
 * The calls of one turn of the model.
 *
 * @param text what the model said before them
 * @param results by the call's id, for those that have run
 */
record ToolRound(String text, List<ToolCall> calls, Map<String, String> results) {
    /** Reads Qelos's request to run the app's tools, which also has the results of those that it ran itself. */
    static ToolRound asked(Call call, String text, Map<String, @Nullable Object> reply) {
        ToolRound round = of(text, reply.get("assistantToolCalls"), reply.get("backendResults"));
        if (round.calls.isEmpty()) {
            throw Errors.unreadable(call, "asks for tools and names none");
        }
        return round;
    }

    static ToolRound of(String text, @Nullable Object calls, @Nullable Object resultMessages) {
        Map<String, String> results = new HashMap<>();
        for (Map<String, @Nullable Object> message : Json.objects(resultMessages)) {
            results.put(String.valueOf(message.get("tool_call_id")), Tool.asText(message.get("content")));
        }
        return new ToolRound(text, ToolCall.all(calls), results);
    }

    List<Map<String, ?>> asMessages() {
        List<Map<String, ?>> messages = new ArrayList<>();
        messages.add(Map.of(
                "role",
                "assistant",
                "content",
                text,
                "tool_calls",
                calls.stream().map(ToolCall::toJson).toList()));
        for (ToolCall call : calls) {
            messages.add(
                    Map.of("role", "tool", "tool_call_id", call.id(), "name", call.name(), "content", result(call)));
        }
        return messages;
    }

    String asText() {
        return calls.stream()
                .map(call -> "I called the tool " + call.name() + " with " + call.arguments() + ", and it returned: "
                        + result(call))
                .collect(Collectors.joining("\n", text.isEmpty() ? "" : text + "\n", ""));
    }

    private String result(ToolCall call) {
        return results.getOrDefault(call.id(), Tool.notRun("there is no such tool"));
    }
}
