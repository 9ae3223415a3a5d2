package org.qelos4j.testkit.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.store.Entity;
import org.qelos4j.testkit.internal.store.EntityType;
import org.qelos4j.testkit.internal.store.Tenant;

/** The events that Qelos sends by itself. Their descriptions are in our own words. */
public final class OwnEvents {
    private OwnEvents() {}

    public static ObjectNode of(String source, String kind, String name, @Nullable String user, JsonNode metadata) {
        return Json.object(
                "source",
                source,
                "kind",
                kind,
                "eventName",
                name,
                "user",
                user,
                "description",
                name + " in " + source,
                "metadata",
                metadata);
    }

    public static ObjectNode userRemoved(String userId) {
        return of("auth", "users", "user-removed", userId, NullNode.getInstance());
    }

    /** {@code changes} has the user's id, and the fields that the admin sent. */
    public static ObjectNode userUpdated(ObjectNode changes) {
        return of("auth", "users", "user-updated", Json.text(changes, "_id"), Json.object("user", changes));
    }

    /** The event's user is whoever deleted it. */
    public static ObjectNode workspaceDeleted(String userId, ObjectNode workspace) {
        return of("auth", "workspaces", "workspace-deleted", userId, workspace);
    }

    /** Sends an entity's event if its blueprint asks for it. */
    static void emitFor(Tenant tenant, EntityType type, String operation, Entity entity) {
        if (type.definition().path("dispatchers").path(operation).asBoolean()) {
            ObjectNode ids = Json.object(
                    "workspace",
                    entity.workspace,
                    "entity",
                    entity.id,
                    "blueprint",
                    type.key(),
                    "modifiedFields",
                    operation.equals("update") ? written(entity) : null);
            tenant.emit(of("blueprints", type.key(), operation, entity.user, ids));
        }
    }

    /** An update writes the whole of the metadata again. */
    private static List<String> written(Entity entity) {
        List<String> paths = new ArrayList<>(List.of("metadata"));
        entity.metadata().fieldNames().forEachRemaining(name -> paths.add("metadata." + name));
        return paths;
    }
}
