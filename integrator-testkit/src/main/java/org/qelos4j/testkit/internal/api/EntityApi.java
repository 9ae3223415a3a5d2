package org.qelos4j.testkit.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.qelos4j.testkit.internal.auth.Caller;
import org.qelos4j.testkit.internal.entity.EntityQuery;
import org.qelos4j.testkit.internal.entity.EntityView;
import org.qelos4j.testkit.internal.entity.GuestWrites;
import org.qelos4j.testkit.internal.entity.Limitations;
import org.qelos4j.testkit.internal.entity.Metadata;
import org.qelos4j.testkit.internal.entity.Population;
import org.qelos4j.testkit.internal.entity.Reach;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.http.Reply;
import org.qelos4j.testkit.internal.store.Entity;
import org.qelos4j.testkit.internal.store.EntityTable;
import org.qelos4j.testkit.internal.store.Tenant;

/** Entities. */
final class EntityApi {
    private final Tenant tenant;
    private final GuestWrites guestWrites = new GuestWrites();

    EntityApi(Tenant tenant) {
        this.tenant = tenant;
    }

    void addTo(Router router) {
        add(router, "GET", "", this::list);
        add(router, "POST", "", this::create);
        add(router, "DELETE", "/all", EntityApi::removeAll);
        add(router, "GET", "/*", this::read);
        add(router, "PUT", "/*", this::update);
        add(router, "DELETE", "/*", this::remove);
        new ChartApi(tenant).addTo(router);
    }

    private void add(Router router, String method, String path, Function<EntityCall, Object> endpoint) {
        router.add(
                method,
                "/api/blueprints/*/entities" + path,
                request -> Reply.ok(endpoint.apply(EntityCall.of(tenant, request))));
    }

    private List<ObjectNode> list(EntityCall call) {
        Reach reach = call.reach("read");
        EntityView view = call.view(call.privileged());
        List<ObjectNode> entities = EntityQuery.list(call.type(), reach, call.query()).stream()
                .map(view::inList)
                .toList();
        if (call.populates()) {
            entities.forEach(new Population(tenant, call.type(), reach)::inList);
        }
        new OuterPopulation(tenant, call).addTo(entities);
        return entities;
    }

    private JsonNode read(EntityCall call) {
        Set<String> scopes = call.permit("read");
        Reach reach;
        try {
            reach = Reach.within(call.type(), scopes, call.request().caller());
        } catch (Refusal refusal) {
            throw new Refusal(500, refusal.reason());
        }
        Entity entity = call.find(reach);
        EntityView view = call.view(call.privileged());
        return call.populates()
                ? view.alone(entity, new Population(tenant, call.type(), reach)::alone)
                : view.alone(entity);
    }

    /** No scope is asked for here, so a caller with no workspace makes an entity in none. */
    private JsonNode create(EntityCall call) {
        Entity.Audit audit = beginWrite(call);
        call.permit("create");
        if (call.type().usesGuids()) {
            throw new Refusal(500, "Qelos cannot make an identifier for a blueprint that uses guid");
        }
        Caller caller = call.request().caller();
        JsonNode body = call.request().body();
        Entity empty = new Entity(
                tenant.newId(),
                call.owner(body, "user", caller == null ? null : caller.account().id),
                call.owner(body, "workspace", caller == null ? null : caller.workspaceId()),
                audit);
        Entity entity = Metadata.write(tenant, call.type(), empty, call.changes());
        Limitations.check(call.type(), entity, caller);
        return save(call, "create", entity);
    }

    private JsonNode update(EntityCall call) {
        Entity.Audit audit = beginWrite(call);
        Entity old = call.find(call.reachOrCrash("update"));
        JsonNode body = call.request().body();
        Entity moved =
                old.changed(call.owner(body, "user", old.user), call.owner(body, "workspace", old.workspace), audit);
        return save(call, "update", Metadata.write(tenant, call.type(), moved, call.changes()));
    }

    private JsonNode save(EntityCall call, String operation, Entity entity) {
        call.type().entities().put(entity);
        OwnEvents.emitFor(tenant, call.type(), operation, entity);
        return call.view(false).alone(entity);
    }

    private JsonNode remove(EntityCall call) {
        beginWrite(call);
        Entity entity = call.find(deletable(call, call.request().body()));
        call.type().entities().remove(entity);
        OwnEvents.emitFor(tenant, call.type(), "delete", entity);
        return call.view(false).alone(entity);
    }

    private static JsonNode removeAll(EntityCall call) {
        EntityTable table = call.type().entities();
        List<Entity> doomed =
                table.all().stream().filter(deletable(call, call.query())).toList();
        doomed.forEach(table::remove);
        return Json.object("acknowledged", true, "deletedCount", doomed.size());
    }

    /** An admin narrows a deletion by naming owners. */
    private static Reach deletable(EntityCall call, JsonNode owners) {
        Reach reach = call.reachOrCrash("delete");
        return new Reach(call.owner(owners, "user", reach.user()), call.owner(owners, "workspace", reach.workspace()));
    }

    private Entity.Audit beginWrite(EntityCall call) {
        Entity.Audit audit = new Entity.Audit(call.header("User-Agent", "Unknown"), tenant.clock.instant());
        if (call.request().caller() == null) {
            guestWrites.count(audit);
        }
        return audit;
    }
}
