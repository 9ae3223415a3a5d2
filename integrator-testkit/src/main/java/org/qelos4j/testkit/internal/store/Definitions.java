package org.qelos4j.testkit.internal.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.qelos4j.testkit.internal.http.Js;
import org.qelos4j.testkit.internal.http.JsDates;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;

/** Makes blueprint definitions as Qelos stores them, or refuses with 400. */
public record Definitions(Tenant tenant) {
    private static final List<String> SCOPES = List.of("user", "workspace", "tenant");

    public ObjectNode created(JsonNode body) {
        String key = body.path("identifier").asText("");
        check(!key.isEmpty(), "A blueprint needs an identifier");
        Instant now = tenant.clock.instant();
        Instant created = JsDates.read(body.path("created"));
        ObjectNode empty = Json.object("tenant", tenant.id, "identifier", key, "_id", tenant.newId(), "__v", 0);
        empty.put("entityIdentifierMechanism", "objectid").put("created", Json.time(created == null ? now : created));
        return updated(empty, body);
    }

    /** Replaces each part that the changes name. */
    public ObjectNode updated(JsonNode old, JsonNode changes) {
        ObjectNode next = old.deepCopy();
        next.setAll(Json.pick(
                changes,
                "name",
                "description",
                "entityIdentifierMechanism",
                "permissions",
                "permissionScope",
                "relations",
                "updateMapping",
                "dispatchers",
                "limitations"));
        if (changes.has("properties")) {
            next.set("properties", properties(changes.path("properties")));
        }
        check(!next.path("name").asText("").isEmpty(), "A blueprint needs a name");
        checkChoice(next, "entityIdentifierMechanism", List.of("objectid", "guid"));
        checkChoice(next, "permissionScope", SCOPES);
        next.set("permissions", items(next.path("permissions"), this::permission));
        next.set("limitations", items(next.path("limitations"), this::limitation));
        next.set("relations", items(next.path("relations"), relation -> item(relation, "key", "target")));
        JsonNode dispatchers = next.path("dispatchers");
        ObjectNode events = next.putObject("dispatchers");
        List.of("create", "update", "delete")
                .forEach(event -> events.put(event, dispatchers.path(event).asBoolean()));
        return Js.withoutEmptyObjects(next.put("updated", Json.time(tenant.clock.instant())));
    }

    /** Merges properties, mappings and relations by key, and leaves the permissions alone. */
    public ObjectNode patched(JsonNode old, JsonNode body) {
        ObjectNode changes = body.isObject() ? body.deepCopy() : Json.object();
        changes.remove("permissions");
        changes.set("properties", Js.spread(old.path("properties"), properties(body.path("properties"))));
        changes.set("updateMapping", Js.spread(old.path("updateMapping"), body.path("updateMapping")));
        Map<String, JsonNode> relations = new LinkedHashMap<>();
        Stream.of(old, body)
                .flatMap(source -> source.path("relations").valueStream())
                .forEach(relation -> relations.put(relation.path("key").asText(), relation));
        changes.set("relations", Json.tree(relations.values()));
        return updated(old, changes);
    }

    /** A property with no title or no type is dropped. Any text passes for a type. */
    private static ObjectNode properties(JsonNode given) {
        ObjectNode kept = Json.object();
        for (Map.Entry<String, JsonNode> entry : given.properties()) {
            JsonNode source = entry.getValue();
            if (Js.truthy(source.path("title")) && Js.truthy(source.path("type"))) {
                ObjectNode property = Json.pick(source, "title", "min", "max", "enum")
                        .put("description", source.path("description").asText(""))
                        .put("type", Objects.requireNonNullElse(Json.text(source, "type"), "string"))
                        .put("required", Js.truthy(source.path("required")))
                        .put("multi", Js.truthy(source.path("multi")));
                if (source.path("type").asText().equals("object")) {
                    property.setAll(Json.pick(source, "schema"));
                }
                kept.set(entry.getKey(), property);
            }
        }
        return kept;
    }

    private JsonNode permission(JsonNode given) {
        checkChoice(given, "scope", SCOPES);
        checkChoice(given, "operation", List.of("create", "read", "update", "delete"));
        ObjectNode permission = item(given, "scope", "operation")
                .put("guest", given.path("guest").asBoolean());
        return withLists(permission, given, "roleBased", "workspaceRoleBased", "workspaceLabelsBased");
    }

    private JsonNode limitation(JsonNode given) {
        checkChoice(given, "scope", SCOPES);
        double value = Js.toNumber(given.path("value"));
        check(
                given.hasNonNull("scope") && given.hasNonNull("value") && !Double.isNaN(value),
                "A limitation needs a scope and a value");
        ObjectNode limitation = item(given, "scope").set("value", Js.number(value));
        return withLists(limitation, given, "workspaceLabels", "roles", "properties");
    }

    private ObjectNode item(JsonNode given, String... fields) {
        check(given.isObject(), "Expected an object in place of " + given);
        return Json.pick(given, fields).put("_id", given.path("_id").asText(tenant.newId()));
    }

    private static ObjectNode withLists(ObjectNode item, JsonNode given, String... names) {
        for (String name : names) {
            item.set(name, items(given.path(name), value -> Json.tree(value.asText())));
        }
        return item;
    }

    /** A single value stands for a list of one. */
    private static JsonNode items(JsonNode given, UnaryOperator<JsonNode> complete) {
        boolean absent = given.isMissingNode() || given.isNull();
        return Json.tree((absent || given.isArray() ? given.valueStream() : Stream.of(given))
                .map(complete)
                .toList());
    }

    private static void checkChoice(JsonNode object, String field, List<String> choices) {
        check(
                !object.hasNonNull(field) || choices.contains(object.path(field).asText()),
                field + " is one of " + choices);
    }

    private static void check(boolean holds, String problem) {
        if (!holds) {
            throw new Refusal(400, problem);
        }
    }
}
