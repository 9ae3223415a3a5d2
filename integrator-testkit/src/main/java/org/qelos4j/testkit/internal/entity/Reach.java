package org.qelos4j.testkit.internal.entity;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.auth.Caller;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.store.Blueprint;
import org.qelos4j.testkit.internal.store.Entity;

/** The entities that a caller may touch: those of one user, those of one workspace, or, with neither, all. */
public record Reach(@Nullable String user, @Nullable String workspace) implements Predicate<Entity> {
    private static final Reach ALL = new Reach(null, null);

    /** Applies the blueprint's permissions for an operation, and refuses with 403 if none is the caller's. */
    public static Reach of(Blueprint blueprint, String operation, @Nullable Caller caller, boolean privileged) {
        if (privileged) {
            return ALL;
        }
        Set<String> scopes = new HashSet<>();
        for (JsonNode permission : blueprint.definition().path("permissions")) {
            if (permission.path("operation").asText().equals(operation) && grants(permission, caller)) {
                scopes.add(permission.path("scope").asText());
            }
        }
        if (scopes.isEmpty()) {
            throw new Refusal(403, "The blueprint does not let this caller " + operation + " entities");
        }
        String scope = blueprint.definition().path("permissionScope").asText();
        if (scopes.contains("tenant") || scope.equals("tenant")) {
            return ALL;
        }
        if (caller != null && scope.equals("user")) {
            return new Reach(caller.account().id, null);
        }
        if (caller == null || caller.workspaceId() == null) {
            throw new Refusal(403, "This call needs an active workspace");
        }
        return new Reach(null, caller.workspaceId());
    }

    private static boolean grants(JsonNode permission, @Nullable Caller caller) {
        if (permission.path("guest").asBoolean()) {
            return true;
        }
        if (caller == null) {
            return false;
        }
        JsonNode labels = permission.path("workspaceLabelsBased");
        if (!labels.isEmpty() && !overlap(labels, caller.workspace().path("labels"))) {
            return false;
        }
        JsonNode workspaceRoles = caller.workspace().path("roles");
        return overlap(permission.path("roleBased"), caller.claims().path("roles"))
                || (workspaceRoles.isArray() && overlap(permission.path("workspaceRoleBased"), workspaceRoles));
    }

    private static boolean overlap(JsonNode wanted, JsonNode held) {
        List<String> names = Json.texts(wanted);
        return names.contains("*") || !Collections.disjoint(names, Json.texts(held));
    }

    @Override
    public boolean test(Entity entity) {
        return (user == null || user.equals(entity.user)) && (workspace == null || workspace.equals(entity.workspace));
    }
}
