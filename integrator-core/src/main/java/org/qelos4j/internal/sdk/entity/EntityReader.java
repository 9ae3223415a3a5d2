package org.qelos4j.internal.sdk.entity;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.mapping.Mapping;
import org.qelos4j.model.Entity;

/** Reads entities with their data in one type. */
public record EntityReader<T>(Class<T> type) {
    @SuppressWarnings("unchecked") // JSON objects are read as maps with text keys
    public static EntityReader<Map<String, Object>> maps() {
        return new EntityReader<>((Class<Map<String, Object>>) (Class<?>) Map.class);
    }

    Entity<T> read(Map<String, @Nullable Object> fields) {
        if (type == Map.class) {
            // Taken from an entity, since that makes it unmodifiable throughout.
            return Entity.of(fields, type.cast(Entity.of(fields, "").metadata()));
        }
        String what = "The entity " + fields.get("identifier") + " of " + fields.get("blueprint");
        return Entity.of(fields, Mapping.read(Json.object(fields.get("metadata")), type, what));
    }
}
