package org.qelos4j.testkit.internal.ai;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.qelos4j.testkit.internal.http.Interruption;

/** An agent's settings, and the script that stands in for its model. Thread-safe. */
public final class Agent {
    /** What is said when nothing is scripted. */
    public static final List<String> GREETING = List.of("Hello", " from", " FakeQelos");

    public final String id;
    public final Map<String, UnaryOperator<JsonNode>> serverTools = new ConcurrentHashMap<>();
    public volatile List<String> roles = List.of();
    public volatile boolean active = true;
    public volatile boolean needsThread;
    public volatile boolean openAi = true;
    public volatile boolean misconfigured;
    public volatile Interruption afterFirstPiece = Interruption.NONE;

    private final Deque<Turn> script = new ArrayDeque<>();
    private final List<List<String>> prompts = new ArrayList<>();
    private int calls;

    public Agent(String id) {
        this.id = id;
    }

    public synchronized void add(Turn turn) {
        script.add(turn);
    }

    public synchronized void addCallToLastTurn(String name, JsonNode arguments) {
        if (script.isEmpty()) {
            throw new IllegalStateException("No turn is scripted that this call could be part of");
        }
        script.add(script.removeLast().withCall(new Turn.ToolCall("fc_" + ++calls, name, arguments.toString())));
    }

    public synchronized List<List<String>> prompts() {
        return List.copyOf(prompts);
    }

    synchronized Turn ask(List<JsonNode> messages) {
        prompts.add(messages.stream()
                .filter(message -> !message.path("content").asText().isEmpty())
                .map(message -> message.path("role").asText() + ": "
                        + message.path("content").asText())
                .toList());
        return script.isEmpty() ? Turn.saying(GREETING) : script.remove();
    }

    /** For calls that were lost on the way, which a model that is asked again makes again. */
    synchronized void repeat(Turn turn) {
        script.addFirst(turn);
    }
}
