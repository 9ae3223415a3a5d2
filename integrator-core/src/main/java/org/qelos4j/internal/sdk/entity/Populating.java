package org.qelos4j.internal.sdk.entity;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.json.Json;
import org.qelos4j.sdk.QelosException;

/** Lays a populated page over a plain one, since Qelos drops the id of whatever it cannot populate. */
final class Populating {
    private Populating() {}

    static List<Map<String, @Nullable Object>> merge(
            List<Map<String, @Nullable Object>> plain, Supplier<List<Map<String, @Nullable Object>>> populated) {
        Map<@Nullable Object, Map<String, @Nullable Object>> byId = new HashMap<>();
        try {
            populated.get().forEach(entity -> byId.put(entity.get("identifier"), entity));
        } catch (QelosException failure) {
            // Qelos answers 500 if a relation is a list. The ids then stay, and relatedTo fetches their entities.
            if (failure.status() != 500) {
                throw failure;
            }
        }
        return plain.stream()
                .map(entity -> merge(entity, byId.getOrDefault(entity.get("identifier"), Map.of())))
                .toList();
    }

    private static Map<String, @Nullable Object> merge(
            Map<String, @Nullable Object> plain, Map<String, @Nullable Object> populated) {
        Map<String, @Nullable Object> entity = new LinkedHashMap<>(plain);
        for (String owner : List.of("user", "workspace")) {
            if (plain.get(owner) instanceof String id) {
                entity.put(owner, objectWith("_id", id, populated.get(owner), Map.of("_id", id)));
            }
        }
        Map<String, @Nullable Object> related = Json.object(populated.get("metadata"));
        Map<String, @Nullable Object> metadata = new LinkedHashMap<>(Json.object(plain.get("metadata")));
        metadata.replaceAll((name, value) ->
                value instanceof String id ? objectWith("identifier", id, related.get(name), id) : value);
        entity.put("metadata", metadata);
        return entity;
    }

    private static Object objectWith(String field, String id, @Nullable Object candidate, Object otherwise) {
        return candidate != null && id.equals(Json.object(candidate).get(field)) ? candidate : otherwise;
    }
}
