package org.qelos4j.testkit.internal.entity;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.qelos4j.testkit.internal.http.Js;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.store.Blueprint;
import org.qelos4j.testkit.internal.store.Entity;
import org.qelos4j.testkit.internal.store.EntityTable;
import org.qelos4j.testkit.internal.store.EntityType;
import org.qelos4j.testkit.internal.store.Tenant;

/** Writes an entity's properties: validates all of them, runs the mappings, then checks and indexes the relations. */
public final class Metadata {
    private Metadata() {}

    /** Returns the entity with the changes merged in. Its old values have to pass again, and unknown ones are lost. */
    public static Entity write(Tenant tenant, EntityType type, Entity entity, JsonNode changes) {
        ObjectNode metadata = validated(type, Js.spread(entity.metadata(), changes));
        if (!type.definition().path("updateMapping").isEmpty()) {
            map(type, EntityView.stored(type, entity).set("metadata", Js.withoutEmptyObjects(metadata)), metadata);
        }
        List<String> indexes = new ArrayList<>();
        for (JsonNode relation : type.relations()) {
            String name = relation.path("key").asText();
            JsonNode ids = metadata.path(name);
            if (Js.truthy(ids)) {
                EntityTable targets =
                        Blueprint.at(tenant, relation.path("target").asText()).entities;
                // In a list, one target that exists is enough.
                if (ids(ids).noneMatch(id -> targets.find(id) != null)) {
                    throw new Refusal(406, "'" + name + "' points to " + ids + ", which does not exist");
                }
                indexes.add(name + ":" + Js.toText(ids));
            }
        }
        return entity.holding(Js.withoutEmptyObjects(metadata), indexes);
    }

    static Stream<String> ids(JsonNode relation) {
        return (relation.isArray() ? relation.valueStream() : Stream.of(relation)).map(Js::toText);
    }

    private static ObjectNode validated(EntityType type, JsonNode given) {
        ObjectNode valid = Json.object();
        for (Map.Entry<String, JsonNode> entry : type.properties().properties()) {
            String name = entry.getKey();
            PropertyValue property = new PropertyValue(name, entry.getValue());
            JsonNode value = given.path(name);
            if (!entry.getValue().path("multi").asBoolean()) {
                JsonNode stored = property.stored(value);
                if (!stored.isMissingNode()) {
                    valid.set(name, stored);
                }
            } else if (value.isArray()) {
                valid.set(
                        name,
                        Json.tree(value.valueStream().map(property::stored).toList()));
            } else {
                property.check(!entry.getValue().path("required").asBoolean(), "takes a list");
            }
        }
        return valid;
    }

    /** Each mapping sees the entity as it was before any of them ran. */
    private static void map(EntityType type, JsonNode input, ObjectNode metadata) {
        for (Map.Entry<String, JsonNode> mapping :
                type.definition().path("updateMapping").properties()) {
            String name = mapping.getKey();
            JsonNode result = Jq.run(mapping.getValue().asText(), input);
            if (!type.properties().has(name)) {
                throw new Refusal(400, "The updateMapping names '" + name + "', which is no property");
            }
            metadata.set(name, new PropertyValue(name, type.properties().path(name)).stored(result));
        }
    }
}
