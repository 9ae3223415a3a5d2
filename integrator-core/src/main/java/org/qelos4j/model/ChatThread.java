package org.qelos4j.model;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;

/** A stored conversation between a user and an agent, without its messages. */
public final class ChatThread extends QelosModel {
    private final String id;
    private final String agentId;

    private ChatThread(Map<String, ?> fields) {
        super(fields);
        this.id = requiredText("_id");
        this.agentId = requiredText("integration");
    }

    /**
     * Makes a thread from its JSON fields.
     *
     * @throws IllegalArgumentException if there is no {@code _id} or {@code integration}
     */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static ChatThread fromMap(Map<String, ?> fields) {
        return new ChatThread(fields);
    }

    public String id() {
        return id;
    }

    public String agentId() {
        return agentId;
    }

    /** The model writes it at the first question. */
    public Optional<String> title() {
        // An asterisk is Qelos's mark on a title that it means to write again.
        return text("title").map(title -> title.replaceFirst("^\\*\\s*", ""));
    }

    public Optional<Instant> created() {
        return text("created").map(Instant::parse);
    }

    public Optional<Instant> updated() {
        return text("updated").map(Instant::parse);
    }
}
