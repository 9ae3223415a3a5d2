package org.qelos4j.testkit.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.auth.Caller;
import org.qelos4j.testkit.internal.entity.EntityQuery;
import org.qelos4j.testkit.internal.entity.EntityView;
import org.qelos4j.testkit.internal.entity.Metadata;
import org.qelos4j.testkit.internal.entity.Reach;
import org.qelos4j.testkit.internal.entity.Values;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.http.Reply;
import org.qelos4j.testkit.internal.store.Blueprint;
import org.qelos4j.testkit.internal.store.Entity;
import org.qelos4j.testkit.internal.store.EntityTable;
import org.qelos4j.testkit.internal.store.Tenant;

/** Entities, and the charts that count and sum them. */
record EntityApi(Tenant tenant) {
    void addTo(Router router) {
        router.add("GET", "/api/blueprints/*/entities", this::list);
        router.add("POST", "/api/blueprints/*/entities", this::create);
        router.add("DELETE", "/api/blueprints/*/entities/all", this::removeAll);
        router.add(
                "GET",
                "/api/blueprints/*/entities/*",
                request -> Reply.ok(view(request).alone(find(request, "read"))));
        router.add("PUT", "/api/blueprints/*/entities/*", this::update);
        router.add("DELETE", "/api/blueprints/*/entities/*", this::remove);
        router.add(
                "GET",
                "/api/blueprints/*/charts/count",
                request -> Reply.ok(Json.object("count", charted(request).size())));
        router.add("GET", "/api/blueprints/*/charts/sum", this::sum);
    }

    private Reply list(Request request) {
        List<Entity> entities = EntityQuery.list(blueprint(request), reach(request, "read"), request.query());
        return Reply.ok(entities.stream().map(view(request)::inList).toList());
    }

    private Reply create(Request request) {
        reach(request, "create");
        Caller caller = request.caller();
        return save(
                request,
                blueprint(request).newEntityId(),
                caller == null ? null : caller.account().id,
                caller == null ? null : caller.workspaceId(),
                tenant.clock.instant(),
                Json.object());
    }

    private Reply update(Request request) {
        Entity old = find(request, "update");
        // On an update, an owner narrows the search. It moves nothing.
        if (!Objects.equals(owner(request, "user", old.user), old.user)
                || !Objects.equals(owner(request, "workspace", old.workspace), old.workspace)) {
            throw new Refusal(404, "That owner has no such entity");
        }
        return save(request, old.id, old.user, old.workspace, old.created(), old.metadata());
    }

    private Reply save(
            Request request,
            String id,
            @Nullable String user,
            @Nullable String workspace,
            Instant created,
            ObjectNode metadata) {
        for (JsonNode source : List.of(request.body(), request.body().path("metadata"))) {
            if (source instanceof ObjectNode properties) {
                metadata.setAll(properties);
            }
        }
        Blueprint blueprint = blueprint(request);
        Entity entity = new Entity(
                id,
                owner(request, "user", user),
                owner(request, "workspace", workspace),
                created,
                tenant.clock.instant(),
                Metadata.validate(tenant, blueprint, metadata));
        blueprint.entities.put(entity);
        return Reply.ok(view(request).alone(entity));
    }

    private static @Nullable String owner(Request request, String field, @Nullable String otherwise) {
        String chosen = privileged(request) ? request.text(field) : null;
        if (chosen != null && !chosen.matches("[0-9a-f]{24}")) {
            throw new Refusal(406, "'" + field + "' takes an id");
        }
        return chosen == null ? otherwise : chosen;
    }

    private Reply remove(Request request) {
        Entity entity = find(request, "delete");
        blueprint(request).entities.remove(entity);
        return Reply.ok(view(request).alone(entity));
    }

    private Reply removeAll(Request request) {
        EntityTable table = blueprint(request).entities;
        List<Entity> doomed =
                table.all().stream().filter(reach(request, "delete")).toList();
        doomed.forEach(table::remove);
        return Reply.ok(Json.object("acknowledged", true, "deletedCount", doomed.size()));
    }

    private Reply sum(Request request) {
        List<Entity> entities = charted(request);
        String property = request.parameter("sum");
        if (property.isEmpty()) {
            throw new Refusal(400, "'sum' is missing");
        }
        String groupBy = request.parameter("groupBy");
        Map<JsonNode, Double> groups = new LinkedHashMap<>();
        for (Entity entity : entities) {
            ObjectNode metadata = entity.metadata();
            groups.merge(
                    Json.tree(metadata.get(groupBy)), metadata.path(property).doubleValue(), Double::sum);
        }
        ObjectNode result =
                Json.object("sum", Values.number(groups.values().stream().reduce(0.0, Double::sum)));
        if (!groupBy.isEmpty()) {
            ArrayNode list = result.putArray("groups");
            groups.forEach((group, sum) -> list.add(Json.object("group", group, "sum", Values.number(sum))));
        }
        return Reply.ok(result);
    }

    private List<Entity> charted(Request request) {
        return EntityQuery.chart(blueprint(request), reach(request, "read"), request.query());
    }

    private Entity find(Request request, String operation) {
        Reach reach = reach(request, operation);
        Entity entity = blueprint(request).entities.find(request.variable(1));
        return Request.found(entity != null && reach.test(entity) ? entity : null, "entity");
    }

    private Blueprint blueprint(Request request) {
        return BlueprintApi.named(tenant, request);
    }

    private Reach reach(Request request, String operation) {
        return Reach.of(blueprint(request), operation, request.caller(), privileged(request));
    }

    private static boolean privileged(Request request) {
        return request.fromAdmin() && !request.parameter("bypassAdmin").equals("true");
    }

    private EntityView view(Request request) {
        boolean flat = !request.parameter("$flat").equals("false");
        if (!flat) {
            request.exchange().addHeader("Deprecation", "true");
        }
        return new EntityView(tenant, blueprint(request), flat, request.query().containsKey("$populate"));
    }
}
