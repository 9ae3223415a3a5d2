package org.qelos4j.internal.sdk.resource;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.json.Json;
import org.qelos4j.sdk.QelosArgumentException;

/** Makes the body that creates or changes a blueprint, or refuses what Qelos would not store. */
final class BlueprintFields {
    private static final List<String> FIELDS = List.of(
            "identifier",
            "name",
            "description",
            "entityIdentifierMechanism",
            "permissionScope",
            "permissions",
            "limitations",
            "properties",
            "relations",
            "updateMapping",
            "dispatchers");
    private static final Map<String, List<String>> FIELDS_OF_ITEMS = Map.of(
            "permissions",
            List.of("scope", "operation", "guest", "roleBased", "workspaceRoleBased", "workspaceLabelsBased"),
            "limitations",
            List.of("scope", "workspaceLabels", "roles", "properties", "value"),
            "relations",
            List.of("key", "target"));
    private static final List<String> PROPERTY_FIELDS =
            List.of("title", "type", "description", "required", "multi", "min", "max", "enum", "schema");

    private BlueprintFields() {}

    static Map<String, @Nullable Object> checked(String key, Map<String, ?> fields) {
        Map<String, @Nullable Object> body = Fields.withoutBookkeeping(fields);
        Fields.requireKnown("a blueprint", body, FIELDS);
        if (!key.equals(body.getOrDefault("identifier", key))) {
            throw new QelosArgumentException("Qelos cannot change a blueprint's identifier. Create another blueprint");
        }
        if (body.containsKey("name")) {
            Fields.text("A blueprint's name", body.get("name"));
        }
        if ("guid".equals(body.get("entityIdentifierMechanism"))) {
            throw new QelosArgumentException("Qelos cannot create entities whose entityIdentifierMechanism is \"guid\"."
                    + " Use \"objectid\", or leave it out");
        }
        FIELDS_OF_ITEMS.forEach((list, known) -> {
            if (body.get(list) != null) {
                Fields.objects("A blueprint's " + list, body.get(list))
                        .forEach(item -> Fields.requireKnown("a blueprint's " + list, item, known));
            }
        });
        Fields.requireKnown(
                "a blueprint's dispatchers",
                Json.object(body.get("dispatchers")),
                List.of("create", "update", "delete"));
        body.computeIfPresent("properties", (name, properties) -> properties(properties));
        body.forEach(Fields::requireExactNumbers);
        return body;
    }

    private static Map<String, Object> properties(Object given) {
        if (!(given instanceof Map)) {
            throw new QelosArgumentException("A blueprint's properties have to be an object, with a field for each");
        }
        Map<String, Object> properties = new LinkedHashMap<>();
        Json.object(given).forEach((name, property) -> {
            if (property != null) {
                properties.put(name, property(name, Fields.copy(Json.object(property))));
            }
        });
        return properties;
    }

    private static Map<String, @Nullable Object> property(String name, Map<String, @Nullable Object> property) {
        String owner = "the property \"" + name + "\"";
        property.values().removeIf(Objects::isNull);
        Fields.requireKnown(owner, property, PROPERTY_FIELDS);
        String type = Fields.text("The type of " + owner, property.get("type"));
        // Qelos drops a property that has no title.
        if (property.getOrDefault("title", "") instanceof String title && title.isEmpty()) {
            property.put("title", name);
        }
        for (String flag : List.of("required", "multi")) {
            if (!(property.getOrDefault(flag, false) instanceof Boolean)) {
                throw new QelosArgumentException("\"" + flag + "\" of " + owner + " has to be true or false");
            }
        }
        Object schema = property.get("schema");
        if (schema != null && !type.equals("object")) {
            throw new QelosArgumentException("Qelos would drop the schema of " + owner + ", whose type is not object");
        }
        if (Fields.isHollow(schema) || hasEmptyProperty(schema)) {
            throw new QelosArgumentException(
                    "Qelos would drop an empty object from the schema of " + owner + ". Give it a type or description");
        }
        return property;
    }

    /** Elsewhere in a JSON Schema, an empty object mostly says the same as none. */
    private static boolean hasEmptyProperty(@Nullable Object schema) {

        Map<String, @Nullable Object> keywords = Json.object(schema);
        return Json.object(keywords.get("properties")).values().stream().anyMatch(Fields::isHollow)
                || keywords.values().stream().anyMatch(BlueprintFields::hasEmptyProperty);
    }
}
