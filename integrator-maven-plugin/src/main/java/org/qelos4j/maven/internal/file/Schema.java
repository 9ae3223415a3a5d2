package org.qelos4j.maven.internal.file;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A blueprint's definition, from a file or from Qelos. */
public record Schema(String key, JsonNode definition) {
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

    public boolean isList(String property) {
        return properties().path(property).path("multi").asBoolean();
    }

    public boolean isRequired(String property) {
        return properties().path(property).path("required").asBoolean();
    }

    /** Whether Qelos computes this property on every write. */
    public boolean isMapped(String property) {
        return definition.path("updateMapping").has(property);
    }

    /** Whether a null means no value here. Anywhere else Qelos refuses it, or stores 0, false or 1970. */
    public boolean acceptsNull(String property) {
        if (isList(property)) {
            return !isRequired(property);
        }
        JsonNode schema = properties().path(property).path("schema");
        JsonNode type = schema.path("type");
        return schema.path("nullable").asBoolean()
                || Stream.concat(Stream.of(type), type.valueStream()).anyMatch(one -> "null".equals(one.textValue()));
    }

    /** Why Qelos cannot list these entities, though it counts them and finds each by its id. */
    public Optional<String> obstacleToListing() {
        if (properties().isEmpty()) {
            return Optional.of("Qelos cannot list a blueprint with no properties");
        }
        return Stream.of("tenant", "blueprint")
                .filter(properties()::has)
                .findFirst()
                .map(name -> "Qelos cannot list a blueprint with a property named \"" + name + "\"");
    }
}
