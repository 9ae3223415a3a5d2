package org.qelos4j.model;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Something that happened in the tenant, as Qelos stores it and sends it to hooks. Qelos or an app is its source. */
public final class PlatformEvent extends QelosModel {
    private final String id;
    private final String source;
    private final String kind;
    private final String name;
    private final Instant created;

    private PlatformEvent(Map<String, ?> fields) {
        super(fields);
        this.id = requiredText("_id");
        this.source = requiredText("source");
        this.kind = requiredText("kind");
        this.name = requiredText("eventName");
        this.created = requiredTime("created");
    }

    /**
     * Makes one from its JSON fields.
     *
     * @throws IllegalArgumentException if a required field is missing or has another type
     */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static PlatformEvent fromMap(Map<String, ?> fields) {
        return new PlatformEvent(fields);
    }

    public String id() {
        return id;
    }

    /** Who sent it, such as {@code auth} or {@code blueprints}. */
    public String source() {
        return source;
    }

    /** What it is about, such as {@code users}. */
    public String kind() {
        return kind;
    }

    /** What happened, such as {@code user-removed}. Qelos calls this {@code eventName}. */
    public String name() {
        return name;
    }

    public Optional<String> description() {
        return text("description");
    }

    /** The id of the user who acted, or whom it concerns. */
    public Optional<String> user() {
        return text("user");
    }

    /** The id of the workspace, if the sender set one. Qelos's own events have theirs in {@link #metadata()}. */
    public Optional<String> workspace() {
        return text("workspace");
    }

    /** The details, or an empty map. If a sender gave something that is no object, {@link #field} has it. */
    public Map<String, @Nullable Object> metadata() {
        return object("metadata");
    }

    public Instant created() {
        return created;
    }
}
