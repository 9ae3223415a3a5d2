package org.qelos4j.internal.sdk.ai;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.client.Errors;
import org.qelos4j.internal.client.SdkClient;
import org.qelos4j.internal.json.Json;
import org.qelos4j.sdk.AiProvider;

/** Reads one streamed reply, in which the model may take several turns with Qelos's own tools between them. */
final class StreamedReply {
    private final ChatEvents events;
    private final @Nullable AiProvider provider;
    private final Consumer<String> pieces;
    private final Consumer<ToolRound> serverRounds;
    private AnswerText turn;
    private String saidBeforeTools = "";
    private @Nullable Map<String, @Nullable Object> lastServerResult;
    private @Nullable ToolRound asked;
    private boolean done;

    StreamedReply(
            ChatEvents events,
            @Nullable AiProvider provider,
            Consumer<String> pieces,
            Consumer<ToolRound> serverRounds) {
        this.events = events;
        this.provider = provider;
        this.pieces = pieces;
        this.serverRounds = serverRounds;
        this.turn = new AnswerText(provider, pieces);
    }

    ChatEvents events() {
        return events;
    }

    boolean isDone() {
        return done;
    }

    /** The calls that the reply ended with, if it was not the answer. */
    @Nullable
    ToolRound asked() {
        return asked;
    }

    /** Returns false if none has arrived. */
    boolean readEvent() {
        Map<String, @Nullable Object> event = events.poll();
        if (event == null) {
            return false;
        }
        switch (String.valueOf(event.get("type")).replace("followup_", "")) {
            case "chunk" -> turn.chunk(content(event));
            case "full_content" -> turn.whole(content(event));
            case "function_calls_detected" -> saidBeforeTools += endTurn();
            case "function_executed", "function_failed" -> lastServerResult = event;
            case "continuing_conversation" -> keepServerRound();
            case "client_tool_calls" -> asked = ToolRound.asked(events.call(), saidBeforeTools + endTurn(), event);
            case "error" -> throw SdkClient.failedInStream(events.call(), Json.write(event));
            case "done" -> end();
            default -> {}
        }
        return true;
    }

    private String content(Map<String, @Nullable Object> event) {
        if (event.get("content") instanceof String text) {
            return text;
        }
        throw Errors.unreadable(events.call(), "has a piece with no text");
    }

    private String endTurn() {
        String text = turn.end();
        turn = new AnswerText(provider, pieces);
        return text;
    }

    /** If there is another request, the model has to see this, or it would have Qelos run the tool again. */
    private void keepServerRound() {
        Map<String, @Nullable Object> event = lastServerResult;
        if (event != null) {
            ToolCall call = ToolCall.of(Json.object(event.get("functionCall")));
            Object result = event.containsKey("result") ? event.get("result") : event.get("error");
            serverRounds.accept(new ToolRound(saidBeforeTools, List.of(call), Map.of(call.id(), Tool.asText(result))));
        }
        lastServerResult = null;
        saidBeforeTools = "";
    }

    private void end() {
        events.close();
        if (endTurn().isEmpty() && asked == null) {
            throw ChatErrors.empty();
        }
        done = true;
    }
}
