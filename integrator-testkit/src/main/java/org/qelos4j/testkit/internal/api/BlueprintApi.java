package org.qelos4j.testkit.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import org.qelos4j.testkit.internal.auth.Caller;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Reply;
import org.qelos4j.testkit.internal.store.Blueprint;
import org.qelos4j.testkit.internal.store.Tenant;

/** Blueprints. Only admins see their permissions, scope and relations. */
record BlueprintApi(Tenant tenant) {
    void addTo(Router router) {
        router.add("GET", "/api/blueprints", request -> {
            Caller caller = request.user();
            return Reply.ok(tenant.blueprints.values().stream()
                    .map(blueprint -> seenBy(caller, blueprint))
                    .toList());
        });
        router.add("GET", "/api/blueprints/*", request -> Reply.ok(seenBy(request.user(), named(tenant, request))));
        router.add("POST", "/api/blueprints", request -> {
            request.requireAdmin();
            return Reply.ok(Blueprint.create(tenant, request.body()).definition());
        });
        router.add("PUT", "/api/blueprints/*", request -> {
            request.requireAdmin();
            Blueprint blueprint = named(tenant, request);
            blueprint.update(request.body());
            return Reply.ok(blueprint.definition());
        });
        router.add("DELETE", "/api/blueprints/*", request -> {
            request.requireAdmin();
            Blueprint blueprint = named(tenant, request);
            tenant.blueprints.remove(blueprint.key);
            return Reply.ok(blueprint.definition());
        });
    }

    static Blueprint named(Tenant tenant, Request request) {
        return Request.found(tenant.blueprints.get(request.variable(0)), "blueprint");
    }

    private static JsonNode seenBy(Caller caller, Blueprint blueprint) {
        return caller.isAdmin()
                ? blueprint.definition()
                : Json.pick(
                        blueprint.definition(),
                        "_id",
                        "tenant",
                        "identifier",
                        "name",
                        "description",
                        "properties",
                        "created",
                        "updated");
    }
}
