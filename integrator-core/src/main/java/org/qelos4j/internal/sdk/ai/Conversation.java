package org.qelos4j.internal.sdk.ai;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.qelos4j.model.ChatMessage;
import org.qelos4j.sdk.AiProvider;
import org.qelos4j.sdk.QelosArgumentException;

/**
 * The messages of each request for one question. Qelos shows the model only what is sent, so all of it is sent every
 * time, and what a thread already has is put in a form that Qelos does not store: a user's message with an old
 * timestamp, and a round of tools as the agent's own text.
 */
final class Conversation {
    private static final String LONG_AGO = "1970-01-01T00:00:00.000Z";

    private final boolean inThread;
    private final String question;
    private final boolean verbatim;
    private final List<Map<String, ?>> earlier = new ArrayList<>();
    private final List<ToolRound> rounds = new ArrayList<>();
    private int storedRounds;
    private boolean questionStored;

    private Conversation(boolean inThread, String question, boolean verbatim) {
        this.inThread = inThread;
        this.question = question;
        this.verbatim = verbatim;
    }

    static Conversation begin(ChatPlan plan, String question, boolean streams) {
        if (question.isBlank()) {
            throw new QelosArgumentException("The question is empty");
        }
        String threadId = plan.threadId();
        List<ChatMessage> history = threadId == null
                ? plan.history()
                : new ChatThreads(plan.client())
                        .messages(threadId)
                        .run(plan.client().deadline());
        Conversation conversation =
                new Conversation(threadId != null, question, !streams || plan.provider() == AiProvider.OTHER);
        ChatMessage last = history.isEmpty() ? null : history.get(history.size() - 1);
        // A question that failed is in the thread already.
        conversation.questionStored = threadId != null
                && last != null
                && last.isFromUser()
                && last.text().equals(question);
        for (ChatMessage message : history.subList(0, history.size() - (conversation.questionStored ? 1 : 0))) {
            conversation.earlier.add(
                    message.isFromUser()
                            ? conversation.oldQuestion(
                                    message.text(), message.field("timestamp").orElse(LONG_AGO))
                            : fromAgent(message.text()));
        }
        return conversation;
    }

    void add(ToolRound round) {
        if (!round.calls().isEmpty()) {
            rounds.add(round);
        }
    }

    /** Adds a round that Qelos ran, and so has stored. */
    void addStored(ToolRound round) {
        add(round);
        storedRounds = rounds.size();
    }

    /** The next request's messages, which from then on count as stored. */
    List<Map<String, ?>> toSend() {
        List<Map<String, ?>> messages = new ArrayList<>(earlier);
        messages.add(questionStored ? oldQuestion(question, LONG_AGO) : newQuestion());
        int asText = inThread ? storedRounds : 0;
        rounds.subList(0, asText).forEach(round -> messages.add(fromAgent(round.asText())));
        rounds.subList(asText, rounds.size()).forEach(round -> messages.addAll(round.asMessages()));
        if (asText > 0 && asText == rounds.size()) {
            // Some models take a last message of their own for the start of the answer.
            messages.add(oldQuestion(question, LONG_AGO));
        }
        questionStored = true;
        storedRounds = rounds.size();
        return messages;
    }

    private Map<String, ?> newQuestion() {
        return inThread && verbatim
                ? Map.of("role", "user", "content", question, ChatThreads.VERBATIM, true)
                : Map.of("role", "user", "content", question);
    }

    private Map<String, ?> oldQuestion(String text, Object timestamp) {
        return inThread
                ? Map.of("role", "user", "content", text, "timestamp", timestamp)
                : Map.of("role", "user", "content", text);
    }

    private static Map<String, ?> fromAgent(String text) {
        return Map.of("role", "assistant", "content", text);
    }
}
