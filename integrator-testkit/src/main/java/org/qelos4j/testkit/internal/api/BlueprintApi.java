package org.qelos4j.testkit.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.auth.Caller;
import org.qelos4j.testkit.internal.http.Crash;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.http.Reply;
import org.qelos4j.testkit.internal.store.Blueprint;
import org.qelos4j.testkit.internal.store.Definitions;
import org.qelos4j.testkit.internal.store.EntityType;
import org.qelos4j.testkit.internal.store.Tenant;

/** Blueprints. Only admins and plugins change them, and see their permissions, scope and relations. */
record BlueprintApi(Tenant tenant) {
    void addTo(Router router) {
        Definitions definitions = new Definitions(tenant);
        router.add("GET", "/api/blueprints", this::list);
        router.add(
                "GET",
                "/api/blueprints/*",
                request -> Reply.ok(seenBy(request.user(), named(request).stored())));
        router.add("POST", "/api/blueprints", request -> {
            requireEditor(request);
            JsonNode definition = definitions.created(request.body());
            Blueprint.create(tenant, definition);
            return Reply.ok(definition);
        });
        router.add(
                "PUT",
                "/api/blueprints/*",
                request -> change(request, old -> definitions.updated(old, request.body())));
        router.add(
                "PATCH",
                "/api/blueprints/*",
                request -> change(request, old -> definitions.patched(old, request.body())));
        router.add("DELETE", "/api/blueprints/*", this::remove);
    }

    private Reply list(Request request) {
        Caller caller = request.user();
        List<String> keys = List.of(request.parameter("identifier").split(",", -1));
        return Reply.ok(tenant.blueprints.values().stream()
                .flatMap(blueprint -> Stream.ofNullable(blueprint.stored()))
                .filter(type -> !request.query().containsKey("identifier") || keys.contains(type.key()))
                .filter(containing(request, "name").and(containing(request, "description")))
                .map(type -> seenBy(caller, type))
                .toList());
    }

    private static Predicate<EntityType> containing(Request request, String field) {
        if (!request.query().containsKey(field)) {
            return type -> true;
        }
        try {
            Pattern pattern = Pattern.compile("(?iu)" + request.parameter(field));
            return type -> type.definition().hasNonNull(field)
                    && pattern.matcher(type.definition().path(field).asText()).find();
        } catch (PatternSyntaxException e) {
            throw new Crash("no-code", "'" + field + "' is not a valid regular expression");
        }
    }

    private Reply change(Request request, UnaryOperator<JsonNode> change) {
        requireEditor(request);
        Blueprint blueprint = named(request);
        EntityType old = Request.found(blueprint.stored(), "blueprint");
        JsonNode next = change.apply(old.definition());
        blueprint.replace(
                next,
                old.signedInOnly()
                        && next.path("permissions").equals(old.definition().path("permissions")));
        return Reply.ok(next);
    }

    private Reply remove(Request request) {
        requireEditor(request);
        Blueprint blueprint = named(request);
        if (!blueprint.entities.all().isEmpty()) {
            throw new Refusal(400, "Delete the blueprint's entities first");
        }
        JsonNode removed = seenBy(request.user(), blueprint.stored());
        blueprint.delete();
        return Reply.ok(removed);
    }

    private Blueprint named(Request request) {
        return Blueprint.at(tenant, request.variable(0));
    }

    private static void requireEditor(Request request) {
        if (!isEditor(request.user())) {
            throw new Refusal(401, "This call is for the tenant's admins");
        }
    }

    private static boolean isEditor(Caller caller) {
        return caller.isAdmin() || caller.roles().contains("plugin");
    }

    private static JsonNode seenBy(Caller caller, @Nullable EntityType type) {
        if (type == null) {
            return NullNode.getInstance();
        }
        return isEditor(caller)
                ? type.definition()
                : Json.pick(
                        type.definition(),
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
