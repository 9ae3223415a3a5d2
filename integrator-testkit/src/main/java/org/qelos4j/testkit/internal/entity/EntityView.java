package org.qelos4j.testkit.internal.entity;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.store.Account;
import org.qelos4j.testkit.internal.store.ApiToken;
import org.qelos4j.testkit.internal.store.Blueprint;
import org.qelos4j.testkit.internal.store.Entity;
import org.qelos4j.testkit.internal.store.Tenant;
import org.qelos4j.testkit.internal.store.Workspace;

/** Shows entities as a call asked for them: flat or not, populated or not. */
public record EntityView(Tenant tenant, Blueprint blueprint, boolean flat, boolean populated) {
    public ObjectNode inList(Entity entity) {
        ObjectNode json = stored(blueprint, entity).put("id", entity.id);
        if (populated) {
            populate(json, entity);
        }
        return flat ? json.setAll(entity.metadata()) : json;
    }

    public ObjectNode alone(Entity entity) {
        return inList(entity).put("__v", 0);
    }

    private ObjectNode stored(Blueprint type, Entity entity) {
        ObjectNode metadata = entity.metadata();
        List<String> indexes = new ArrayList<>();
        for (JsonNode relation : type.relations()) {
            String key = relation.path("key").asText();
            Metadata.relatedIds(metadata.path(key)).forEach(id -> indexes.add(key + ":" + id));
        }
        return Json.object(
                "tenant",
                tenant.id,
                "identifier",
                entity.id,
                "user",
                entity.user,
                "workspace",
                entity.workspace,
                "blueprint",
                type.key,
                "metadata",
                metadata,
                "indexes",
                indexes,
                "created",
                entity.created(),
                "updated",
                entity.updated());
    }

    private void populate(ObjectNode json, Entity entity) {
        Account user = tenant.account(entity.user);
        if (user != null) {
            json.set("user", Json.object("_id", user.id, "firstName", user.firstName, "lastName", user.lastName));
        }
        Workspace workspace = tenant.workspace(entity.workspace);
        if (workspace != null) {
            json.set("workspace", Json.object("_id", workspace.id, "name", workspace.name()));
        }
        ObjectNode metadata = (ObjectNode) json.path("metadata");
        for (JsonNode relation : blueprint.relations()) {
            String key = relation.path("key").asText();
            Blueprint target = tenant.blueprints.get(relation.path("target").asText());
            if (target != null && metadata.has(key)) {
                metadata.set(key, related(target, metadata.path(key)));
            }
        }
    }

    private JsonNode related(Blueprint target, JsonNode id) {
        if (id.isArray()) {
            return Json.tree(id.valueStream().map(one -> related(target, one)).toList());
        }
        Entity entity = target.entities.find(id.asText());
        if (entity == null) {
            return id;
        }
        // The database's own id leaks here, and it is not the identifier.
        return stored(target, entity)
                .put("_id", ApiToken.digest(entity.id).substring(0, 24))
                .put("__v", 0);
    }
}
