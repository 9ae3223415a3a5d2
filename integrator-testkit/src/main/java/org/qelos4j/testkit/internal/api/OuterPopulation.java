package org.qelos4j.testkit.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.auth.Caller;
import org.qelos4j.testkit.internal.entity.EntityView;
import org.qelos4j.testkit.internal.entity.Reach;
import org.qelos4j.testkit.internal.http.Js;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.store.Blueprint;
import org.qelos4j.testkit.internal.store.Entity;
import org.qelos4j.testkit.internal.store.EntityType;
import org.qelos4j.testkit.internal.store.Tenant;

/** Answers {@code $outerPopulate=field:blueprint:scope}: gives each entity the entities that point to it. */
record OuterPopulation(Tenant tenant, EntityCall call) {
    void addTo(List<ObjectNode> entities) {
        JsonNode wanted = call.query().path("$outerPopulate");
        if (wanted.isObject()) {
            throw new Refusal(501, "FakeQelos takes $outerPopulate only as field:blueprint:scope");
        }
        if (Js.truthy(wanted)) {
            for (String item : Js.toText(wanted).split(",", -1)) {
                String[] parts = (item + "::").split(":", -1);
                add(entities, parts[0], parts[1], parts[2]);
            }
        }
    }

    private void add(List<ObjectNode> entities, String field, String blueprint, String scope) {
        EntityType source = Blueprint.at(tenant, blueprint).cached();
        if (source == null) {
            throw new Refusal(500, "$outerPopulate names a blueprint that does not exist");
        }
        Caller caller = call.request().caller();
        Set<String> scopes = call.privileged() ? Set.of("tenant") : Reach.scopes(source, "read", caller);
        Optional<String> relation = source.relations()
                .valueStream()
                .filter(candidate ->
                        candidate.path("target").asText().equals(call.type().key()))
                .map(first -> first.path("key").asText())
                .findFirst();
        if (relation.isEmpty() || scopes.isEmpty()) {
            return;
        }
        List<Entity> visible = source.entities().all().stream()
                .filter(Reach.within(source, scopes, caller).and(narrowing(scope, caller)))
                .toList();
        for (ObjectNode json : entities) {
            JsonNode id = json.path("identifier");
            json.set(
                    field,
                    Json.tree(visible.stream()
                            .filter(entity -> entity.indexes.contains(relation.get() + ":" + id.asText()))
                            .filter(entity ->
                                    entity.metadata().path(relation.get()).equals(id))
                            .map(entity -> EntityView.nested(source, entity))
                            .toList()));
        }
    }

    private static Predicate<Entity> narrowing(String scope, @Nullable Caller caller) {
        if (scope.equals("user")) {
            if (caller == null) {
                throw new Refusal(500, "$outerPopulate by user needs a signed-in user");
            }
            return entity -> caller.account().id.equals(entity.user);
        }
        String workspace = caller == null ? null : caller.workspaceId();
        return entity -> !scope.equals("workspace") || Objects.equals(workspace, entity.workspace);
    }
}
