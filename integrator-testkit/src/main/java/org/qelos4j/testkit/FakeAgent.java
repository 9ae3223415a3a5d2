package org.qelos4j.testkit;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.qelos4j.testkit.internal.ai.Agent;
import org.qelos4j.testkit.internal.ai.Turn;
import org.qelos4j.testkit.internal.api.Gateway;
import org.qelos4j.testkit.internal.http.Json;

/**
 * An AI agent whose model follows a script. Each time that the model is asked, it takes the next turn, and with none
 * left it says {@code Hello from FakeQelos}. The answers then go through the real Qelos's quirks: by default the agent
 * is OpenAI's, so a short streamed answer comes twice, and parallel calls in a stream are merged.
 *
 * <pre>{@code
 * FakeAgent agent = qelos.addAgent("Barista").callsTool("stock", Map.of("sku", "tea")).answers("We have", " three.");
 * }</pre>
 */
public final class FakeAgent {
    private final Agent agent;
    private final String name;

    FakeAgent(Gateway gateway, String name) {
        this.agent = gateway.ai.addAgent();
        this.name = name;
    }

    /** Returns the id to chat with. */
    public String id() {
        return agent.id;
    }

    /** Adds a turn in which the model says this. A stream has it in these pieces. */
    public FakeAgent answers(String... pieces) {
        agent.add(Turn.saying(nonEmpty(pieces)));
        return this;
    }

    /** Adds a turn in which the model calls a tool: the caller's, or a {@link #serverTool}. The arguments are a map or record. */
    public FakeAgent callsTool(String tool, Object arguments) {
        synchronized (agent) {
            return answers().alsoCallsTool(tool, arguments);
        }
    }

    /**
     * Adds a call to the last turn, after its text and in parallel with its other calls. If Qelos would lose the calls,
     * the model makes them again when it is next asked.
     *
     * @throws IllegalStateException if no turn is waiting
     */
    public FakeAgent alsoCallsTool(String tool, Object arguments) {
        agent.addCallToLastTurn(tool, Json.tree(arguments));
        return this;
    }

    /** Adds a turn in which the provider fails with this message, after sending these pieces. */
    public FakeAgent fails(String message, String... piecesBefore) {
        agent.add(new Turn(nonEmpty(piecesBefore), List.of(), Objects.requireNonNull(message, "message"), false));
        return this;
    }

    /** Adds a turn in which the provider gives up after these pieces, and Qelos ends the answer as if it were whole. */
    public FakeAgent givesUpAfter(String... pieces) {
        agent.add(new Turn(nonEmpty(pieces), List.of(), null, true));
        return this;
    }

    /** Gives the agent a tool that Qelos runs by itself. The function's result is sent as JSON. */
    public FakeAgent serverTool(String tool, Function<Map<String, Object>, ?> function) {
        agent.serverTools.put(tool, arguments -> Json.tree(function.apply(Json.toMap(arguments))));
        return this;
    }

    /** Streams plain pieces, as Qelos does for any provider but OpenAI itself. */
    public FakeAgent withOtherProvider() {
        agent.openAi = false;
        return this;
    }

    /** Lets only users with one of these tenant roles chat. */
    public FakeAgent onlyFor(String... roles) {
        agent.roles = List.of(roles);
        return this;
    }

    /** Refuses chats outside a thread, as Qelos does for a trigger with {@code recordThread}. */
    public FakeAgent requiresThread() {
        agent.needsThread = true;
        return this;
    }

    /** Switches the agent off. As in Qelos, that stops only its threads. */
    public FakeAgent deactivate() {
        agent.active = false;
        return this;
    }

    /** Leaves the agent with no details of its model. A whole answer gets 500, and a stream hangs until the stand-in closes. */
    public FakeAgent misconfigure() {
        agent.misconfigured = true;
        return this;
    }

    /** Holds each stream after the first piece of a turn, until this gate itself is released. */
    public Gate holdAfterFirstPiece() {
        Fault fault = new Fault(exchange -> false, 0, true, (unused, exchange) -> {});
        agent.afterFirstPiece = () -> {
            fault.hit();
            fault.stall();
        };
        return new Gate(fault);
    }

    /**
     * Returns what the model was shown each time that it was asked. A message with text is one line, such as {@code
     * user: Hi}, {@code assistant: Hello} or {@code tool: 3}. A chat's context comes first, as {@code context:} and JSON.
     */
    public List<List<String>> prompts() {
        return agent.prompts();
    }

    private static List<String> nonEmpty(String... pieces) {
        return Stream.of(pieces).filter(piece -> !piece.isEmpty()).toList();
    }

    @Override
    public String toString() {
        return "FakeAgent[" + name + "]";
    }
}
