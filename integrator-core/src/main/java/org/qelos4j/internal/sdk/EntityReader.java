package org.qelos4j.internal.sdk;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.sdk.mapping.Mapping;
import org.qelos4j.model.Entity;
import org.qelos4j.sdk.QelosArgumentException;

/** Reads entities with their data in one type. */
record EntityReader<T>(Class<T> type) {
    @SuppressWarnings("unchecked") // JSON objects are read as maps with text keys
    static EntityReader<Map<String, Object>> maps() {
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

    List<Entity<T>> relatedTo(Entity<?> source, String relation, String blueprint) {
        Object value = source.metadata().get(relation);
        List<Map<String, @Nullable Object>> items = Json.objects(value instanceof Map ? List.of(value) : value).stream()
                .filter(item -> item.containsKey("identifier"))
                .toList();
        boolean hasIds = value instanceof List<?> list ? !list.isEmpty() : value != null && !value.equals("");
        // Populating turns the user into an object, which tells a missing target from a query that did not populate.
        if (items.isEmpty() && hasIds && source.field("user").orElse(null) instanceof String) {
            throw new QelosArgumentException(
                    "\"" + relation + "\" holds no entities. Is it a relation, and did the query call populate()?");
        }
        if (!items.stream().allMatch(item -> blueprint.equals(item.get("blueprint")))) {
            throw new QelosArgumentException("\"" + relation + "\" does not point to \"" + blueprint + "\"");
        }
        return items.stream().map(item -> read(Mapping.properties(item, false))).toList();
    }
}
