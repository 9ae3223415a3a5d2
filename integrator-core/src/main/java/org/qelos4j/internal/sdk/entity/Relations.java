package org.qelos4j.internal.sdk.entity;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.json.Json;
import org.qelos4j.model.Entity;
import org.qelos4j.sdk.Property;
import org.qelos4j.sdk.QelosArgumentException;
import org.qelos4j.sdk.Query;

/** Finds the entities of one blueprint that a populated entity points to. */
record Relations<T>(EntityReads<T> reads) {
    private static final int IDS_PER_CALL = 200;

    List<Entity<T>> of(Entity<?> source, String relation) {
        Object value = source.metadata().get(relation);
        if (value instanceof Map) {
            return List.of(embedded(Json.object(value), relation));
        }
        List<String> ids = (value instanceof List<?> list ? list.stream() : Stream.ofNullable(value))
                .map(String::valueOf)
                .filter(id -> !id.isEmpty())
                .toList();
        // Populating turns the user into an object, which tells a missing target from a query that did not populate.
        if (!ids.isEmpty() && source.field("user").orElse(null) instanceof String) {
            throw new QelosArgumentException(
                    "\"" + relation + "\" holds no entities. Is it a relation, and did the query call populate()?");
        }
        Map<String, Entity<T>> found = new HashMap<>();
        for (int from = 0; from < ids.size(); from += IDS_PER_CALL) {
            Query some = Query.where(Property.ID.in(ids.subList(from, Math.min(from + IDS_PER_CALL, ids.size()))));
            reads.blueprint().client().blocking(reads.list(some)).forEach(entity -> found.put(entity.id(), entity));
        }
        return ids.stream().map(found::get).filter(Objects::nonNull).toList();
    }

    private Entity<T> embedded(Map<String, @Nullable Object> fields, String relation) {
        String key = reads.blueprint().key();
        if (!key.equals(fields.get("blueprint"))) {
            throw new QelosArgumentException("\"" + relation + "\" does not point to \"" + key + "\"");
        }
        return reads.reader().read(fields);
    }
}
