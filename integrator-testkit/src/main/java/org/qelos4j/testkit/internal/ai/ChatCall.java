package org.qelos4j.testkit.internal.ai;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.ai.Turn.ToolCall;
import org.qelos4j.testkit.internal.http.Exchange;
import org.qelos4j.testkit.internal.http.Json;

/** One request for an answer: what the model is shown, which tools are the caller's, and where it is recorded. */
public final class ChatCall {
    private static final Set<String> ROLES = Set.of("user", "assistant", "tool");
    private static final int LONGEST_CONTEXT = 512;

    final Agent agent;
    private final @Nullable StoredThread thread;
    private final List<JsonNode> messages = new ArrayList<>();
    private final Set<String> clientTools = new HashSet<>();

    /** As in Qelos, system messages, the model and its settings are ignored, and so is what the thread holds. */
    public ChatCall(Agent agent, @Nullable StoredThread thread, JsonNode body) {
        this.agent = agent;
        this.thread = thread;
        for (JsonNode message : body.path("messages")) {
            if (ROLES.contains(message.path("role").asText())) {
                messages.add(message);
            }
        }
        for (JsonNode tool : body.path("clientTools")) {
            if (!tool.path("description").asText().isEmpty()) {
                clientTools.add(tool.path("name").asText());
            }
        }
        if (thread != null) {
            thread.addSent(messages);
        }
        ObjectNode context = keptContext(body.path("context"));
        if (!context.isEmpty()) {
            messages.add(0, Json.object("role", "context", "content", context.toString()));
        }
    }

    private static ObjectNode keptContext(JsonNode given) {
        ObjectNode kept = Json.object();
        for (Map.Entry<String, JsonNode> fact : given.properties()) {
            String text = fact.getValue().textValue();
            if (text != null) {
                kept.put(fact.getKey(), text.substring(0, Math.min(text.length(), LONGEST_CONTEXT)));
            } else if (fact.getValue().isNumber() || fact.getValue().isBoolean()) {
                kept.set(fact.getKey(), fact.getValue());
            }
        }
        return kept;
    }

    public void answer(Exchange exchange, boolean streamed) throws IOException {
        if (streamed) {
            new StreamedAnswer(this, exchange).send();
        } else {
            WholeAnswer.to(this).sendTo(exchange);
        }
    }

    Turn askModel() {
        return agent.ask(messages);
    }

    boolean isClients(ToolCall call) {
        return clientTools.contains(call.name());
    }

    void recordAnswer(String text) {
        record(Json.object("role", "assistant", "content", text));
    }

    void recordCalls(List<ToolCall> calls) {
        record(Json.object("role", "assistant", "content", "", "tool_calls", json(calls)));
    }

    void recordResults(List<ObjectNode> results) {
        messages.addAll(results);
        record(Json.object("role", "function", "content", "", "tool_calls", results));
    }

    private void record(ObjectNode message) {
        if (thread != null) {
            thread.add(message);
        }
    }

    JsonNode runOnServer(ToolCall call) {
        return agent.serverTools
                .getOrDefault(call.name(), arguments -> Json.object("error", "There is no tool named " + call.name()))
                .apply(Json.parse(call.arguments().getBytes(UTF_8)));
    }

    static ObjectNode result(ToolCall call, String content) {
        return Json.object(
                "tool_call_id", call.id(), "role", "tool", "type", "function", "name", call.name(), "content", content);
    }

    ObjectNode requestToClient(List<ToolCall> calls, List<ObjectNode> serverResults) {
        ObjectNode request = Json.object("type", "client_tool_calls", "backendResults", serverResults);
        request.set("functionCalls", json(calls.stream().filter(this::isClients).toList()));
        return request.set("assistantToolCalls", json(calls));
    }

    static JsonNode json(List<ToolCall> calls) {
        return Json.tree(calls.stream().map(ToolCall::toJson).toList());
    }
}
