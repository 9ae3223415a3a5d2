package org.qelos4j.testkit.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.entity.EntityView;
import org.qelos4j.testkit.internal.entity.Reach;
import org.qelos4j.testkit.internal.http.Crash;
import org.qelos4j.testkit.internal.http.Exchange;
import org.qelos4j.testkit.internal.http.Js;
import org.qelos4j.testkit.internal.http.NestedQuery;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.store.Blueprint;
import org.qelos4j.testkit.internal.store.Entity;
import org.qelos4j.testkit.internal.store.EntityType;
import org.qelos4j.testkit.internal.store.Tenant;

/** A call about one blueprint's entities: which blueprint, who may do what, and how the answer is shown. */
record EntityCall(Request request, EntityType type, ObjectNode query) {
    /** Node's limit on the request line and headers together. */
    private static final int HEAD_LIMIT = 16 * 1024;

    static EntityCall of(Tenant tenant, Request request) {
        Exchange exchange = request.exchange();
        int headers = exchange.headers().entrySet().stream()
                .mapToInt(header -> header.getKey().length()
                        + String.join("", header.getValue()).length())
                .sum();
        if (exchange.path().length() + exchange.query().length() + headers > HEAD_LIMIT) {
            throw new Refusal(431, "The URL and headers are over " + HEAD_LIMIT + " bytes");
        }
        EntityType type =
                Request.found(Blueprint.at(tenant, request.variable(0)).cached(), "blueprint");
        return new EntityCall(request, type, NestedQuery.parse(exchange.query()));
    }

    /** Whether the caller is an admin who has not asked to be treated as anyone else. */
    boolean privileged() {
        boolean bypass = request.body().has("bypassAdmin")
                ? Js.truthy(request.body().path("bypassAdmin"))
                : request.parameter("bypassAdmin").equals("true")
                        || Set.of("true", "1").contains(header("x-bypass-admin", ""));
        return request.fromAdmin() && !bypass;
    }

    /** Returns the scopes in which the caller may do this, or refuses with 403. */
    Set<String> permit(String operation) {
        Set<String> scopes = privileged() ? Set.of("tenant") : Reach.scopes(type, operation, request.caller());
        if (scopes.isEmpty()) {
            throw new Refusal(403, "The blueprint does not let this caller " + operation + " entities");
        }
        return scopes;
    }

    Reach reach(String operation) {
        return Reach.within(type, permit(operation), request.caller());
    }

    /** For the calls in which Qelos does not catch that the caller has no workspace, or is a guest. */
    Reach reachOrCrash(String operation) {
        Set<String> scopes = permit(operation);
        try {
            return Reach.within(type, scopes, request.caller());
        } catch (Refusal refusal) {
            throw new Crash(
                    "no-code",
                    refusal.status() == 401
                            ? "the blueprint is scoped by user, and the caller is a guest"
                            : "the blueprint is scoped by workspace, and the caller has no active workspace");
        }
    }

    Entity find(Reach reach) {
        Entity entity = type.entities().find(request.variable(1));
        return Request.found(entity != null && reach.test(entity) ? entity : null, "entity");
    }

    /** Returns the user or workspace that an admin named in the body or query, or else the one given. */
    @Nullable
    String owner(JsonNode source, String field, @Nullable String otherwise) {
        JsonNode named = source.path(field);
        if (!privileged() || !Js.truthy(named)) {
            return otherwise;
        }
        String id = (named.isObject() ? named.path("_id") : named).asText();
        if (!id.matches("\\p{XDigit}{24}")) {
            throw new Refusal(500, "'" + field + "' takes an id");
        }
        return id.toLowerCase(Locale.ROOT);
    }

    /** Properties may stand at the top of the body too, but those under {@code metadata} win. */
    JsonNode changes() {
        ObjectNode flat = Js.spread(request.body()).remove(List.of("_id", "metadata"));
        return Js.spread(flat, request.body().path("metadata"));
    }

    boolean populates() {
        return Js.truthy(query.path("$populate"));
    }

    EntityView view(boolean audited) {
        boolean pinned = header("Accept-Version", "").matches("(?i)(.*,)?\\s*v1\\s*(,.*)?");
        boolean flat = pinned || !query.path("$flat").asText().matches("(?i)false|0");
        if (!flat) {
            request.exchange().addHeader("Deprecation", "true");
        }
        return new EntityView(type, flat, audited);
    }

    String header(String name, String otherwise) {
        return Objects.requireNonNullElse(request.exchange().header(name), otherwise);
    }
}
