package org.qelos4j.internal.sdk.entity;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.client.Errors;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.transport.Call;

/**
 * Compares the reply to a write with what was sent. It finds what no check beforehand could: a guest may not read the
 * blueprint, and anyone's copy of it can be a minute old.
 */
final class StoredEntity {
    private StoredEntity() {}

    static void check(
            Call call,
            Map<String, @Nullable Object> sent,
            Map<String, String> owner,
            Map<String, @Nullable Object> entity) {
        List<String> differences = new ArrayList<>();
        owner.forEach((field, id) -> {
            if (!id.equals(entity.get(field))) {
                differences.add("its " + field + " is " + Objects.toString(entity.get(field), "none"));
            }
        });
        Map<String, @Nullable Object> stored = Json.object(entity.get("metadata"));
        sent.forEach((name, value) -> {
            Object kept = stored.get(name);
            // Another value of the same kind is the work of the blueprint's updateMapping, which is meant to run.
            if (!kind(value).equals(kind(kept)) && !String.valueOf(value).equals(String.valueOf(kept))) {
                differences.add("\"" + name + "\" holds " + kind(kept) + " in place of " + kind(value));
            }
        });
        if (!differences.isEmpty()) {
            throw Errors.storedOtherwise(
                    call, "in the entity " + entity.get("identifier") + " " + String.join(", and ", differences));
        }
    }

    private static String kind(@Nullable Object value) {
        if (isNothing(value)) {
            return "nothing";
        } else if (value instanceof Map) {
            return "an object";
        } else if (value instanceof List) {
            return "a list";
        } else if (value instanceof Number) {
            return "a number";
        }
        return value instanceof Boolean ? "a boolean" : "text";
    }

    /** Qelos does not store an object that has nothing in it. */
    private static boolean isNothing(@Nullable Object value) {
        return value == null
                || (value instanceof Map<?, ?> map
                        && map.values().stream().allMatch(inner -> inner instanceof Map && isNothing(inner)));
    }
}
