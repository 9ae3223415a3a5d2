package org.qelos4j.testkit.internal.entity;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.http.Js;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.store.Account;
import org.qelos4j.testkit.internal.store.Blueprint;
import org.qelos4j.testkit.internal.store.EntityType;
import org.qelos4j.testkit.internal.store.Tenant;
import org.qelos4j.testkit.internal.store.Workspace;

/** Puts objects in place of ids. A target is looked for within the reach that the caller has in the source. */
public record Population(Tenant tenant, EntityType type, Reach reach) {
    /** A target that is not found is left out. */
    public void inList(ObjectNode json) {
        for (JsonNode relation : type.relations()) {
            String key = relation.path("key").asText();
            ObjectNode metadata = metadata(json);
            if (metadata.path(key).isContainerNode()) {
                throw new Refusal(500, "A list cannot populate '" + key + "', which holds several ids");
            }
            setOrRemove(metadata, key, target(relation, metadata.path(key)));
        }
        owners(json);
    }

    /** A target that is not found is null, and a list of ids becomes the oldest of its targets. */
    public void alone(ObjectNode json) {
        if (!json.has("user")) {
            throw new Refusal(500, "An entity with no user cannot be populated");
        }
        for (JsonNode relation : type.relations()) {
            String key = relation.path("key").asText();
            ObjectNode metadata = metadata(json);
            if (Js.truthy(metadata.path(key))) {
                metadata.set(key, Json.tree(target(relation, metadata.path(key))));
            }
        }
        owners(json);
    }

    private static ObjectNode metadata(ObjectNode json) {
        if (json.path("metadata") instanceof ObjectNode metadata) {
            return metadata;
        }
        throw new Refusal(500, "The relations of an entity with no values cannot be populated");
    }

    private @Nullable JsonNode target(JsonNode relation, JsonNode ids) {
        Blueprint blueprint = Blueprint.at(tenant, relation.path("target").asText());
        EntityType target = new EntityType(blueprint.key, Json.object("tenant", tenant.id), false, blueprint.entities);
        return Metadata.ids(ids)
                .sorted()
                .flatMap(id -> Stream.ofNullable(blueprint.entities.find(id)))
                .filter(reach)
                .findFirst()
                .map(entity -> EntityView.nested(target, entity))
                .orElse(null);
    }

    private void owners(ObjectNode json) {
        Account user = tenant.account(Json.text(json, "user"));
        setOrRemove(
                json,
                "user",
                user == null
                        ? null
                        : Json.object(
                                "_id",
                                user.id,
                                "firstName",
                                user.firstName,
                                "lastName",
                                user.lastName,
                                "profileImage",
                                user.profileImage));
        Workspace workspace = tenant.workspace(Json.text(json, "workspace"));
        setOrRemove(
                json,
                "workspace",
                workspace == null
                        ? null
                        : Json.object("_id", workspace.id, "name", workspace.name(), "logo", workspace.logo));
    }

    private static void setOrRemove(ObjectNode object, String name, @Nullable JsonNode value) {
        if (value == null) {
            object.remove(name);
        } else {
            object.set(name, value);
        }
    }
}
