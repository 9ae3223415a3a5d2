package org.qelos4j.maven.internal.file;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.qelos4j.model.Blueprint;

/** A blueprint's definition, from a file or from Qelos. */
public record Schema(String key, JsonNode definition) {
    private static final Set<String> NULLABLE_TYPES = Set.of("number", "date", "datetime");

    public static Schema of(Blueprint blueprint) {
        return new Schema(blueprint.key(), Json.object(blueprint.toMap()));
    }

    public JsonNode properties() {
        return definition.path("properties");
    }

    /** The blueprint that each relation points to, by its property. */
    public Map<String, String> relations() {
        Map<String, String> targets = new LinkedHashMap<>();
        for (JsonNode relation : definition.path("relations")) {
            String property = Json.text(relation, "key");
            String target = Json.text(relation, "target");
            if (property != null && target != null && properties().has(property)) {
                targets.put(property, target);
            }
        }
        return targets;
    }

    public boolean acceptsNull(String property) {
        JsonNode rules = properties().path(property);
        return NULLABLE_TYPES.contains(rules.path("type").asText())
                && !rules.path("multi").asBoolean();
    }

    /** Whether an entity cannot be without a value here. A required list can be empty. */
    public boolean needsValue(String property) {
        JsonNode rules = properties().path(property);
        return rules.path("required").asBoolean() && !rules.path("multi").asBoolean();
    }
}
