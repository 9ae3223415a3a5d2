package org.qelos4j.testkit.internal.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.UUID;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;

/** A data type: its definition, with Qelos's defaults filled in, and its entities. */
public final class Blueprint {
    private static final List<String> TYPES =
            List.of("string", "number", "boolean", "date", "datetime", "time", "object", "file");
    private static final List<String> SCOPES = List.of("user", "workspace", "tenant");

    public final String key;
    public final EntityTable entities = new EntityTable();
    private final Tenant tenant;
    private ObjectNode definition;

    private Blueprint(Tenant tenant, String key) {
        this.tenant = tenant;
        this.key = key;
        this.definition = Json.object(
                "tenant",
                tenant.id,
                "identifier",
                key,
                "name",
                key,
                "entityIdentifierMechanism",
                "objectid",
                "permissions",
                List.of(),
                "permissionScope",
                "workspace",
                "properties",
                Json.object(),
                "relations",
                List.of(),
                "dispatchers",
                Json.object("create", false, "update", false, "delete", false),
                "_id",
                tenant.newId(),
                "limitations",
                List.of(),
                "created",
                tenant.clock.instant(),
                "__v",
                0);
    }

    /** Adds a blueprint to the tenant, or refuses with the reason. */
    public static Blueprint create(Tenant tenant, JsonNode definition) {
        String key = Json.text(definition, "identifier");
        if (key == null || key.isBlank()) {
            throw new Refusal(400, "A blueprint needs an identifier");
        }
        if (tenant.blueprints.containsKey(key)) {
            throw new Refusal(400, "There is already a blueprint named " + key);
        }
        Blueprint blueprint = new Blueprint(tenant, key);
        blueprint.update(definition);
        tenant.blueprints.put(key, blueprint);
        return blueprint;
    }

    /** Replaces the parts that the changes name, or changes nothing and refuses. */
    public void update(JsonNode changes) {
        ObjectNode next = definition.deepCopy();
        next.setAll(Json.pick(
                changes,
                "name",
                "description",
                "entityIdentifierMechanism",
                "permissions",
                "permissionScope",
                "properties",
                "relations",
                "dispatchers",
                "limitations"));
        if (!SCOPES.contains(next.path("permissionScope").asText())) {
            throw new Refusal(400, "permissionScope is one of " + SCOPES);
        }
        if (!next.path("properties").isObject()
                || !next.path("permissions").isArray()
                || !next.path("relations").isArray()) {
            throw new Refusal(400, "properties is an object, and permissions and relations are lists");
        }
        next.path("properties").properties().forEach(entry -> completeProperty(entry.getKey(), entry.getValue()));
        for (JsonNode permission : next.path("permissions")) {
            fill(
                    permission,
                    Json.object(
                            "scope",
                            "user",
                            "roleBased",
                            List.of(),
                            "workspaceRoleBased",
                            List.of(),
                            "workspaceLabelsBased",
                            List.of(),
                            "_id",
                            tenant.newId(),
                            "guest",
                            false));
        }
        for (JsonNode relation : next.path("relations")) {
            if (!relation.path("key").isTextual() || !relation.path("target").isTextual()) {
                throw new Refusal(400, "A relation needs a key and a target");
            }
            fill(relation, Json.object("_id", tenant.newId()));
        }
        definition = next.put("updated", Json.time(tenant.clock.instant()));
        entities.forgetViews();
    }

    private static void completeProperty(String name, JsonNode property) {
        if (!TYPES.contains(property.path("type").asText())) {
            throw new Refusal(400, "The type of " + name + " is not one of " + TYPES);
        }
        fill(property, Json.object("title", name, "description", "", "required", false, "multi", false));
    }

    private static void fill(JsonNode node, ObjectNode defaults) {
        if (!(node instanceof ObjectNode object)) {
            throw new Refusal(400, "Expected an object in place of " + node);
        }
        defaults.properties().forEach(entry -> object.putIfAbsent(entry.getKey(), entry.getValue()));
    }

    /** Returns the definition. It is replaced and never changed, and callers must not change it either. */
    public JsonNode definition() {
        return definition;
    }

    public JsonNode properties() {
        return definition.path("properties");
    }

    public JsonNode relations() {
        return definition.path("relations");
    }

    public String newEntityId() {
        return definition.path("entityIdentifierMechanism").asText().equals("guid")
                ? UUID.randomUUID().toString()
                : tenant.newId();
    }
}
