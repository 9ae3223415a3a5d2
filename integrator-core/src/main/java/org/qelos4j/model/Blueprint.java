package org.qelos4j.model;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A data type. {@link #toMap()} is its whole definition. Qelos shows the scope, relations and permissions to tenant
 * admins alone.
 */
public final class Blueprint extends QelosModel {
    private final String key;

    private Blueprint(Map<String, ?> fields) {
        super(fields);
        this.key = requiredText("identifier");
    }

    /**
     * Makes a blueprint from its JSON fields.
     *
     * @throws IllegalArgumentException if there is no {@code identifier}
     */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Blueprint fromMap(Map<String, ?> fields) {
        return new Blueprint(fields);
    }

    /** The {@code identifier}, by which calls name it. */
    public String key() {
        return key;
    }

    public String name() {
        return text("name").orElse(key);
    }

    public Optional<String> description() {
        return text("description");
    }

    /** The definition of each property, by its name. */
    public Map<String, @Nullable Object> properties() {
        return object("properties");
    }

    /** The key of the blueprint that each relation points to, by the name of its property. */
    public Map<String, String> relations() {
        Map<String, String> targets = new LinkedHashMap<>();
        if (field("relations").orElse(null) instanceof List<?> relations) {
            for (Object item : relations) {
                if (item instanceof Map<?, ?> relation
                        && relation.get("key") instanceof String property
                        && relation.get("target") instanceof String target) {
                    targets.put(property, target);
                }
            }
        }
        return Collections.unmodifiableMap(targets);
    }

    /** Who shares the entities: {@code user}, {@code workspace} or {@code tenant}. */
    public Optional<String> permissionScope() {
        return text("permissionScope");
    }

    @Override
    public String toString() {
        return "Blueprint[" + key + "]";
    }
}
