package org.qelos4j.testkit.internal.entity;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.auth.Caller;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.store.Entity;
import org.qelos4j.testkit.internal.store.EntityType;

/** A blueprint's limits on how many entities there may be. They bind admins too, and only on creation. */
public final class Limitations {
    private Limitations() {}

    public static void check(EntityType type, Entity entity, @Nullable Caller caller) {
        JsonNode claims = caller == null ? Json.object() : caller.claims();
        for (JsonNode limit : type.definition().path("limitations")) {
            if (applies(limit, claims)
                    && alike(type, entity, limit) >= limit.path("value").asDouble()) {
                throw new Refusal(403, "The blueprint allows no more than " + limit.path("value") + " such entities");
            }
        }
    }

    private static boolean applies(JsonNode limit, JsonNode claims) {
        JsonNode roles = limit.path("roles");
        if (!roles.isEmpty() && !Reach.overlap(roles, claims.path("roles"))) {
            return false;
        }
        JsonNode labels = limit.path("workspaceLabels");
        if (labels.isEmpty() || Json.texts(labels).contains("*")) {
            return true;
        }
        if (!claims.hasNonNull("workspace")) {
            throw new Refusal(403, "The blueprint has a limit by workspace label, and the caller has no workspace");
        }
        if (!claims.path("workspace").has("labels")) {
            throw new Refusal(500, "The blueprint has a limit by workspace label, and the token has no labels");
        }
        return Reach.overlap(labels, claims.at("/workspace/labels"));
    }

    private static int alike(EntityType type, Entity entity, JsonNode limit) {
        List<String> paths = new ArrayList<>();
        limit.path("properties").forEach(name -> paths.add("metadata." + name.asText()));
        if (!limit.path("scope").asText().equals("tenant")) {
            paths.add(limit.path("scope").asText());
        }
        ObjectNode query = Json.object();
        for (String path : paths) {
            JsonNode value = Values.field(type, entity, path);
            query.set(path, value.isMissingNode() ? NullNode.getInstance() : value);
        }
        return EntityQuery.matching(type, query).size();
    }
}
