package org.qelos4j.testkit.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.qelos4j.testkit.internal.auth.Caller;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.http.Reply;
import org.qelos4j.testkit.internal.store.Tenant;

/** Blocks. Stored objects are replaced and never changed, since replies are written unlocked. */
final class BlockApi {
    private static final List<String> EDITORS = List.of("admin", "editor", "plugin");
    private static final int DEFAULT_LIMIT = 30;

    private final Tenant tenant;
    /** What those who are no editors have read, by id. As in Qelos, a save clears it and a deletion does not. */
    private final Map<String, ObjectNode> served = new HashMap<>();

    BlockApi(Tenant tenant) {
        this.tenant = tenant;
    }

    void addTo(Router router) {
        router.add("GET", "/api/blocks", this::list);
        router.add("GET", "/api/blocks/*", this::read);
        router.add("POST", "/api/blocks", request -> {
            requireEditor(request);
            return save(
                    request,
                    Json.object("_id", tenant.newId(), "tenant", tenant.id, "contentType", "content", "__v", 0));
        });
        router.add("PUT", "/api/blocks/*", request -> {
            requireEditor(request);
            return save(
                    request,
                    Request.found(tenant.blocks.get(request.variable(0)), "block")
                            .deepCopy());
        });
        router.add("DELETE", "/api/blocks/*", request -> {
            requireEditor(request);
            Request.found(tenant.blocks.remove(request.variable(0)), "block");
            return Reply.ok(Json.object("acknowledged", true, "deletedCount", 1));
        });
    }

    private Reply list(Request request) {
        requireEditor(request);
        if (number(request, "offset") != 0) {
            throw new Refusal(500, "Qelos fails on an offset");
        }
        long limit = number(request, "limit");
        return Reply.ok(tenant.blocks.values().stream()
                .limit(limit == 0 ? DEFAULT_LIMIT : limit)
                .toList());
    }

    private static long number(Request request, String parameter) {
        String digits = request.parameter(parameter);
        return digits.matches("\\d{1,18}") ? Long.parseLong(digits) : 0;
    }

    /** A missing block is 200 and {@code null}, unless its id is malformed. */
    private Reply read(Request request) {
        String id = request.variable(0);
        if (!id.matches("\\p{XDigit}{24}")) {
            throw new Refusal(404, "There is no such block");
        }
        ObjectNode block = tenant.blocks.get(id);
        if (isEditor(request)) {
            return Reply.ok(Json.tree(block));
        }
        if (block != null) {
            served.putIfAbsent(id, Json.pick(block, "_id", "content"));
        }
        return Reply.ok(Json.tree(served.get(id)));
    }

    private Reply save(Request request, ObjectNode block) {
        for (Map.Entry<String, JsonNode> field : Json.pick(
                        request.body(), "name", "description", "content", "contentType")
                .properties()) {
            JsonNode value = field.getValue();
            if (value.isContainerNode()) {
                throw new Refusal(500, "A block's fields take text");
            }
            block.put(field.getKey(), value.isNull() ? null : value.asText());
        }
        if (block.path("name").asText("").isEmpty()
                || !List.of("content", "html")
                        .contains(block.path("contentType").asText("content"))) {
            throw new Refusal(500, "A block needs a name, and its contentType is content or html");
        }
        String id = block.path("_id").asText();
        tenant.blocks.put(id, block);
        served.remove(id);
        return Reply.ok(block);
    }

    private static boolean isEditor(Request request) {
        Caller caller = request.caller();
        return caller != null && !Collections.disjoint(caller.roles(), EDITORS);
    }

    private static void requireEditor(Request request) {
        if (!isEditor(request)) {
            throw new Refusal(401, "This call is for the tenant's admins and editors");
        }
    }
}
