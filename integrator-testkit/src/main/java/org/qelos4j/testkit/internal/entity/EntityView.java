package org.qelos4j.testkit.internal.entity;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.http.Js;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Listener;
import org.qelos4j.testkit.internal.store.ApiToken;
import org.qelos4j.testkit.internal.store.Entity;
import org.qelos4j.testkit.internal.store.EntityType;

/** Shows entities as a call asked for them. Only an admin's reads are audited. */
public record EntityView(EntityType type, boolean flat, boolean audited) {
    public ObjectNode inList(Entity entity) {
        return flattened(shown(entity));
    }

    public ObjectNode alone(Entity entity) {
        return alone(entity, json -> {});
    }

    /** Here, unlike in a list, properties reach the top level after they are populated. */
    public ObjectNode alone(Entity entity, Consumer<ObjectNode> populate) {
        ObjectNode json = shown(entity).put("__v", entity.version);
        populate.accept(json);
        return flattened(json);
    }

    /** The database's own id leaks from an entity inside another, and it is not the identifier. */
    public static ObjectNode nested(EntityType type, Entity entity) {
        return stored(type, entity)
                .put("_id", ApiToken.digest(entity.id).substring(0, 24))
                .put("__v", entity.version);
    }

    /** {@code updated} never changes, and an entity with no values has no {@code metadata}. */
    static ObjectNode stored(EntityType type, Entity entity) {
        ObjectNode metadata = entity.metadata();
        return Json.object(
                "tenant",
                type.definition().path("tenant"),
                "identifier",
                entity.id,
                "user",
                entity.user,
                "workspace",
                entity.workspace,
                "blueprint",
                type.key(),
                "metadata",
                metadata.isEmpty() ? null : metadata,
                "indexes",
                entity.indexes,
                "created",
                entity.created(),
                "updated",
                entity.created());
    }

    private ObjectNode shown(Entity entity) {
        ObjectNode json = stored(type, entity).put("id", entity.id);
        if (audited) {
            json.set("auditInfo", Json.object("created", audit(entity.creation), "updated", audit(entity.lastChange)));
        }
        return json;
    }

    private static @Nullable ObjectNode audit(Entity.@Nullable Audit write) {
        return write == null
                ? null
                : Json.object("ip", Listener.HOST, "userAgent", write.userAgent(), "timestamp", write.time());
    }

    private ObjectNode flattened(ObjectNode json) {
        return flat ? Js.spread(json, json.path("metadata")) : json;
    }
}
