package org.qelos4j.model;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.Map;
import java.util.Optional;

/** A named piece of content. */
public final class Block extends QelosModel {
    private final String id;

    private Block(Map<String, ?> fields) {
        super(fields);
        this.id = requiredText("_id");
    }

    /**
     * Makes a block from its JSON fields.
     *
     * @throws IllegalArgumentException if there is no {@code _id}
     */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Block fromMap(Map<String, ?> fields) {
        return new Block(fields);
    }

    public String id() {
        return id;
    }

    /** The name, or empty text for a reader who is neither an admin nor an editor. */
    public String name() {
        return text("name").orElse("");
    }

    public Optional<String> description() {
        return text("description");
    }

    /** The content as it was stored, which may be HTML. */
    public Optional<String> content() {
        return text("content");
    }

    public Optional<String> contentType() {
        return text("contentType");
    }
}
