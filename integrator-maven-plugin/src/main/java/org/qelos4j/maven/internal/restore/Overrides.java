package org.qelos4j.maven.internal.restore;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qelos4j.maven.internal.GoalFailure;
import org.qelos4j.maven.internal.file.Json;

/** JSON that is merged into every entity. Objects merge, and anything else replaces. */
record Overrides(ObjectNode changes) {
    private static final Set<String> FIELDS = Set.of("user", "workspace", "metadata");

    static Overrides parse(@Nullable String text) {
        if (text == null || text.isBlank()) {
            return new Overrides(Json.object());
        }
        if (!(Json.parse(text, "qelos.override") instanceof ObjectNode changes)) {
            throw new GoalFailure("qelos.override must be a JSON object");
        }
        for (Map.Entry<String, JsonNode> field : changes.properties()) {
            String name = field.getKey();
            if (!FIELDS.contains(name)) {
                throw new GoalFailure("qelos.override cannot set \"" + name
                        + "\". It takes user, workspace and metadata, and properties go inside metadata");
            }
            boolean object = name.equals("metadata");
            if (object ? !field.getValue().isObject() : !Row.isId(field.getValue())) {
                throw new GoalFailure(
                        "\"" + name + "\" in qelos.override must be " + (object ? "an object" : "a name"));
            }
        }
        return new Overrides(changes);
    }

    void applyTo(ObjectNode entity) {
        merge(entity, changes);
    }

    private static void merge(ObjectNode into, ObjectNode changes) {
        for (Map.Entry<String, JsonNode> change : changes.properties()) {
            if (into.get(change.getKey()) instanceof ObjectNode old && change.getValue() instanceof ObjectNode inner) {
                merge(old, inner);
            } else {
                into.set(change.getKey(), change.getValue().deepCopy());
            }
        }
    }
}
