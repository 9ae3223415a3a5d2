package org.qelos4j.internal.sdk.ai;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.client.Errors;
import org.qelos4j.internal.client.SdkClient;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.internal.transport.Transport;
import org.qelos4j.internal.transport.TransportException;
import org.qelos4j.internal.transport.UpstreamResponse;
import org.qelos4j.internal.transport.Wait;
import org.qelos4j.sdk.QelosException;

/**
 * One question, from the first request through the rounds of tools to the end of the answer. One thread at a time
 * drives it, and any may close it. It blocks for requests and tools, but never between the events of a stream.
 */
final class ChatRun {
    private static final String EVENT_STREAM = "text/event-stream";

    private final ChatPlan plan;
    private final String question;
    private final boolean streams;
    private final Queue<String> pieces = new ArrayDeque<>();
    private @Nullable Conversation conversation;
    private @Nullable StreamedReply reply;
    private int rounds;
    private boolean repeatUnstreamed;
    private boolean answered;
    private volatile boolean closed;
    private volatile Runnable endCall = () -> {};

    ChatRun(ChatPlan plan, String question, boolean streams) {
        this.plan = plan;
        this.question = Objects.requireNonNull(question, "question");
        this.streams = streams;
    }

    String whole() {
        while (!answered) {
            request();
        }
        return pieces.remove();
    }

    /** The next piece. Null if it is over, or if it has to wait for the {@link #arrival}. */
    @Nullable
    String poll() {
        try {
            while (pieces.isEmpty() && !answered && !closed) {
                StreamedReply reading = reply;
                if (reading == null) {
                    request();
                } else if (reading.isDone()) {
                    reply = null;
                    finish(reading);
                } else if (!reading.readEvent()) {
                    return null;
                }
            }
        } catch (QelosException e) {
            if (!closed) {
                throw e;
            }
        }
        return closed ? null : pieces.poll();
    }

    CompletableFuture<?> arrival() {
        return reply == null || closed
                ? CompletableFuture.completedFuture(true)
                : reply.events().arrival();
    }

    boolean isComplete() {
        return answered && pieces.isEmpty() && !closed;
    }

    boolean isOver() {
        return closed || isComplete();
    }

    void close() {
        closed = true;
        endCall.run();
    }

    private void onClose(Runnable end) {
        endCall = end;
        if (closed) {
            end.run();
        }
    }

    /** Sends the conversation as it stands. */
    void request() {
        boolean streamed = streams && !repeatUnstreamed;
        repeatUnstreamed = false;
        Call call = plan.call(conversation().toSend())
                .withHeaders(Map.of("Accept", streamed ? EVENT_STREAM : "application/json"));
        UpstreamResponse<Flow.Publisher<List<ByteBuffer>>> response = open(call);
        if (!streamed) {
            readWhole(call, response);
        } else if (SdkClient.hasType(response.headers(), EVENT_STREAM)) {
            ChatEvents events =
                    new ChatEvents(call, plan.client().runtime().transport.threads(), plan.silenceLimit());
            response.body().subscribe(events);
            onClose(events::close);
            reply = new StreamedReply(events, plan.provider(), pieces::add, conversation()::addStored);
        } else {
            Transport.discard(response.body());
            throw Errors.unreadable(call, "is not an event stream");
        }
    }

    private Conversation conversation() {
        if (conversation == null) {
            conversation = Conversation.begin(plan, question, streams);
        }
        return conversation;
    }

    private UpstreamResponse<Flow.Publisher<List<ByteBuffer>>> open(Call call) {
        Wait wait = new Wait(Deadline.after(plan.silenceLimit()));
        onClose(wait::cancel);
        try {
            return plan.client().open(call, wait);
        } catch (QelosException e) {
            boolean silent =
                    e.getCause() instanceof TransportException cause && cause.kind() == TransportException.Kind.TIMEOUT;
            throw silent
                    ? Errors.unanswered(call.toString(), ChatErrors.silence(plan.silenceLimit()))
                    : ChatErrors.explained(e);
        }
    }

    private void readWhole(Call call, UpstreamResponse<Flow.Publisher<List<ByteBuffer>>> response) {
        Map<String, @Nullable Object> body;
        try {
            body = Json.object(Json.parse(
                    Transport.read(response.body(), SdkClient.MAX_REPLY_BYTES, Deadline.after(plan.silenceLimit()))));
        } catch (TransportException e) {
            throw Errors.unanswered(call.toString(), e);
        }
        if ("client_tool_calls".equals(body.get("type"))) {
            runTools(ToolRound.asked(call, "", body));
            return;
        }
        Map<String, @Nullable Object> choice = Json.objects(body.get("choices")).stream()
                .findFirst()
                .orElseThrow(() -> Errors.unreadable(call, "holds no answer"));
        Map<String, @Nullable Object> message = Json.object(choice.get("message"));
        List<ToolCall> unrun = ToolCall.all(message.get("tool_calls"));
        if (!unrun.isEmpty()) {
            // Without streaming, Qelos stops after one round of its own tools. If more of those are due, the model has
            // to ask for them again in a new request.
            conversation().addStored(ToolRound.of("", body.get("function_calls"), body.get("function_results")));
            boolean allOurs = unrun.stream().allMatch(each -> plan.tools().containsKey(each.name()));
            runTools(new ToolRound("", allOurs ? unrun : List.of(), Map.of()));
        } else if (choice.get("finish_reason") instanceof String reason
                && (reason.equals("length") || reason.equals("content_filter"))) {
            throw ChatErrors.incomplete("was cut short by the provider, for the reason \"" + reason + "\"");
        } else if (message.get("content") instanceof String text && !text.isEmpty()) {
            pieces.add(text);
            answered = true;
        } else {
            throw ChatErrors.empty();
        }
    }

    private void finish(StreamedReply done) {
        ToolRound asked = done.asked();
        if (asked == null) {
            answered = true;
        } else if (asked.calls().stream().anyMatch(this::looksMerged)) {
            // A stream merges parallel calls and keeps only the last name, so the others cannot be recovered from it.
            repeatUnstreamed = true;
        } else {
            runTools(asked);
        }
    }

    private boolean looksMerged(ToolCall call) {
        Map<String, @Nullable Object> arguments = call.parsedArguments();
        Tool tool = plan.tools().get(call.name());
        return arguments == null || (tool != null && tool.takesNothing() && !arguments.isEmpty());
    }

    private void runTools(ToolRound asked) {
        if (++rounds > plan.maxToolRounds()) {
            throw ChatErrors.tooManyRounds(plan.maxToolRounds());
        }
        Map<String, String> results = new HashMap<>(asked.results());
        for (ToolCall call : asked.calls()) {
            Tool tool = plan.tools().get(call.name());
            if (tool != null && !closed) {
                results.put(call.id(), tool.run(call));
            }
        }
        conversation().add(new ToolRound(asked.text(), asked.calls(), results));
    }
}
