package org.qelos4j.testkit.internal.entity;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.auth.Caller;
import org.qelos4j.testkit.internal.http.Js;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.store.Entity;
import org.qelos4j.testkit.internal.store.EntityType;

/** The entities that a caller may touch: those of one user, those of one workspace, or, with neither, all. */
public record Reach(@Nullable String user, @Nullable String workspace) implements Predicate<Entity> {
    public static final Reach ALL = new Reach(null, null);

    /** Returns the scopes in which the blueprint's permissions grant an operation. */
    public static Set<String> scopes(EntityType type, String operation, @Nullable Caller caller) {
        JsonNode claims = caller == null ? Json.object() : caller.claims();
        return type.definition()
                .path("permissions")
                .valueStream()
                .filter(permission -> permission.path("operation").asText().equals(operation))
                .filter(permission -> (caller != null || !type.signedInOnly()) && grants(permission, claims))
                .map(permission -> permission.path("scope").asText("user"))
                .collect(Collectors.toSet());
    }

    /** The blueprint's own scope decides, unless a tenant-wide one was granted. Refuses if the caller has no such. */
    public static Reach within(EntityType type, Set<String> scopes, @Nullable Caller caller) {
        String scope = scopes.contains("tenant")
                ? "tenant"
                : type.definition().path("permissionScope").asText();
        if (scope.equals("workspace")) {
            if (caller == null || caller.workspaceId() == null) {
                throw new Refusal(403, "This call needs an active workspace");
            }
            return new Reach(null, caller.workspaceId());
        }
        if (scope.equals("user")) {
            if (caller == null) {
                throw new Refusal(401, "This call needs a signed-in user");
            }
            return new Reach(caller.account().id, null);
        }
        return ALL;
    }

    private static boolean grants(JsonNode permission, JsonNode claims) {
        if (permission.path("guest").asBoolean()) {
            return true;
        }
        JsonNode labels = permission.path("workspaceLabelsBased");
        if (!labels.isEmpty() && !overlap(labels, claims.at("/workspace/labels"))) {
            return false;
        }
        JsonNode workspaceRoles = claims.at("/workspace/roles");
        return overlap(permission.path("roleBased"), claims.path("roles"))
                || (workspaceRoles.isArray() && overlap(permission.path("workspaceRoleBased"), workspaceRoles));
    }

    static boolean overlap(JsonNode wanted, JsonNode held) {
        List<String> names = Json.texts(wanted);
        return names.contains("*") || !Collections.disjoint(names, Json.texts(held));
    }

    /** Returns the query with this reach in it, in place of any condition on the same fields. */
    public ObjectNode narrow(EntityType type, JsonNode query) {
        return Js.spread(
                query,
                Json.object(
                        "tenant",
                        type.definition().path("tenant"),
                        "blueprint",
                        type.key(),
                        "user",
                        user,
                        "workspace",
                        workspace == null ? null : Values.id(workspace)));
    }

    @Override
    public boolean test(Entity entity) {
        return (user == null || user.equals(entity.user)) && (workspace == null || workspace.equals(entity.workspace));
    }
}
