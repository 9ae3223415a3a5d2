package org.qelos4j.model;

import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One row of a blueprint. Its JSON is what Qelos sent, with the id as {@code identifier} and the properties under
 * {@code metadata}.
 *
 * @param <T> the type that the properties are read into
 */
public final class Entity<T> extends QelosModel {
    private final String id;
    private final T data;

    private Entity(Map<String, ?> fields, T data) {
        super(fields);
        this.id = requiredText("identifier");
        this.data = data;
    }

    /**
     * Makes an entity from its JSON fields and the data that was read from their {@code metadata}.
     *
     * @throws IllegalArgumentException if there is no {@code identifier}
     */
    public static <T> Entity<T> of(Map<String, ?> fields, T data) {
        return new Entity<>(fields, data);
    }

    public String id() {
        return id;
    }

    /** The id of the user who owns it. */
    public Optional<String> user() {
        return reference("user");
    }

    /** The id of the workspace that it belongs to. */
    public Optional<String> workspace() {
        return reference("workspace");
    }

    public Instant created() {
        return Instant.parse(requiredText("created"));
    }

    /**
     * The time of the last change. Qelos shows it only to tenant admins. Anyone else has it in the result of their own
     * update, and otherwise gets the time of creation; they can still filter by {@code Property.UPDATED}.
     */
    public Instant updated() {
        return object("auditInfo").get("updated") instanceof Map<?, ?> last
                        && last.get("timestamp") instanceof String time
                ? Instant.parse(time)
                : text("updated").map(Instant::parse).orElseGet(this::created);
    }

    /** The properties. */
    public T data() {
        return data;
    }

    /** The properties as Qelos sent them, including any property or enum value that {@code T} does not know. */
    public Map<String, @Nullable Object> metadata() {
        return object("metadata");
    }

    private Optional<String> reference(String name) {
        return object(name).get("_id") instanceof String populated ? Optional.of(populated) : text(name);
    }

    @Override
    public String toString() {
        return "Entity[" + id + "]";
    }
}
