package org.qelos4j.model;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;

/** What a user or an agent said. */
public final class ChatMessage extends QelosModel {
    private final String text;
    private final boolean fromUser;

    private ChatMessage(Map<String, ?> fields) {
        super(fields);
        String role = requiredText("role");
        this.text = requiredText("content");
        this.fromUser = role.equals("user");
        if (!fromUser && !role.equals("assistant")) {
            throw new IllegalArgumentException("The role of a ChatMessage is \"user\" or \"assistant\"");
        }
    }

    /** A user's message, which cannot be empty. */
    public static ChatMessage user(String text) {
        return new ChatMessage(Map.of("role", "user", "content", text));
    }

    /** An agent's message, which cannot be empty. */
    public static ChatMessage agent(String text) {
        return new ChatMessage(Map.of("role", "assistant", "content", text));
    }

    /**
     * Makes a message from its JSON fields.
     *
     * @throws IllegalArgumentException if there is no {@code content}, or the {@code role} is not {@code user} or
     *     {@code assistant}
     */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static ChatMessage fromMap(Map<String, ?> fields) {
        return new ChatMessage(fields);
    }

    /** False for the agent's. */
    public boolean isFromUser() {
        return fromUser;
    }

    public String text() {
        return text;
    }

    /** When a thread stored it. */
    public Optional<Instant> created() {
        return text("timestamp").map(Instant::parse);
    }

    @Override
    public String toString() {
        return fromUser ? "ChatMessage[user]" : "ChatMessage[agent]";
    }
}
