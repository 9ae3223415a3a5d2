package org.qelos4j.testkit.internal.ai;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Collectors;
import org.qelos4j.testkit.internal.ai.Turn.ToolCall;
import org.qelos4j.testkit.internal.http.Exchange;
import org.qelos4j.testkit.internal.http.Json;

/** Answers a chat with server-sent events. */
public final class StreamedAnswer {
    private static final int OPENAI_BUFFER = 10;
    private static final int LONGEST_UNMARKED = 50;

    private final ChatCall chat;
    private final Exchange exchange;
    private OutputStream events = OutputStream.nullOutputStream();
    private String prefix = "";

    StreamedAnswer(ChatCall chat, Exchange exchange) {
        this.chat = chat;
        this.exchange = exchange;
    }

    /** The stream for a path that has no agent. */
    public static void greet(Exchange exchange) throws IOException {
        OutputStream events = start(exchange);
        for (String content : Agent.GREETING) {
            write(events, Json.object("type", "chunk", "content", content));
        }
        write(events, Json.object("type", "done"));
    }

    void send() throws IOException {
        if (chat.agent.misconfigured) {
            hang();
        }
        events = start(exchange);
        while (true) {
            Turn turn = chat.askModel();
            String stored = say(turn);
            if (turn.error() != null) {
                send("error", "message", turn.error());
                if (prefix.isEmpty()) {
                    return;
                }
                break;
            }
            if (!stored.isEmpty()) {
                chat.recordAnswer(stored);
            }
            if (turn.calls().isEmpty() || !callTools(turn)) {
                break;
            }
            prefix = "followup_";
        }
        send("done");
    }

    /** Returns the text as a thread gets it, which has the repeat of a short answer in it. */
    private String say(Turn turn) throws IOException {
        List<String> pieces = turn.pieces();
        boolean repeats = chat.agent.openAi && !pieces.isEmpty() && turn.error() == null && !turn.abandoned();
        String tail =
                repeats && pieces.get(pieces.size() - 1).length() < OPENAI_BUFFER ? pieces.get(pieces.size() - 1) : "";
        List<String> flushed = pieces.subList(0, pieces.size() - (tail.isEmpty() ? 0 : 1));
        for (int i = 0; i < flushed.size(); i++) {
            send(prefix + "chunk", "content", flushed.get(i));
            if (i == 0) {
                chat.agent.afterFirstPiece.happen();
            }
        }
        if (!repeats) {
            return turn.text();
        }
        boolean marked = turn.text().length() > LONGEST_UNMARKED;
        send(marked ? "full_content" : prefix + "chunk", "content", turn.text());
        if (flushed.isEmpty()) {
            chat.agent.afterFirstPiece.happen();
        }
        if (!tail.isEmpty()) {
            send(prefix + "chunk", "content", tail);
        }
        return marked ? turn.text() : String.join("", flushed) + turn.text() + tail;
    }

    /** Returns whether the model goes on, which it does if the tool was Qelos's own. */
    private boolean callTools(Turn turn) throws IOException {
        ToolCall call = turn.mergedCall();
        chat.recordCalls(List.of(call));
        send(prefix + "function_calls_detected");
        if (chat.isClients(call)) {
            if (turn.calls().size() > 1) {
                chat.agent.repeat(turn);
            }
            write(events, chat.requestToClient(List.of(call), List.of()));
            return false;
        }
        send("function_calls_detected", "functionCalls", ChatCall.json(List.of(call)));
        send("heartbeat");
        send("function_executing", "functionCall", call.toJson());
        // Qelos splits the merged arguments, and runs the last call's tool with each of them.
        List<JsonNode> results = turn.calls().stream()
                .map(each -> chat.runOnServer(new ToolCall(call.id(), call.name(), each.arguments())))
                .toList();
        send("function_executed", "functionCall", call.toJson(), "result", results);
        chat.recordResults(List.of(
                ChatCall.result(call, results.stream().map(JsonNode::toString).collect(Collectors.joining("\n")))));
        send(prefix + "continuing_conversation");
        return true;
    }

    private static void hang() throws InterruptedIOException {
        try {
            new CountDownLatch(1).await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("FakeQelos was closed");
        }
    }

    private static OutputStream start(Exchange exchange) throws IOException {
        exchange.discardBody();
        exchange.addHeader("Content-Type", "text/event-stream");
        exchange.addHeader("Cache-Control", "no-cache");
        return exchange.start(200, Exchange.UNKNOWN_LENGTH);
    }

    private void send(String type, Object... namesAndValues) throws IOException {
        write(events, Json.object("type", type).setAll(Json.object(namesAndValues)));
    }

    private static void write(OutputStream events, JsonNode data) throws IOException {
        events.write(("data: " + data + "\n\n").getBytes(UTF_8));
        events.flush();
    }
}
