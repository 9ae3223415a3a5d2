package org.qelos4j.testkit.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.auth.Caller;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.http.Reply;

/** Webhooks that run a test's functions. */
public final class LambdaApi {
    /** Takes a call's parts and gives the JSON to answer with. */
    @FunctionalInterface
    public interface Lambda {
        JsonNode run(String method, Map<String, List<String>> query, JsonNode body, @Nullable Caller caller);
    }

    private final Map<String, Lambda> lambdas = new ConcurrentHashMap<>();

    public void define(String id, Lambda lambda) {
        lambdas.put(id, lambda);
    }

    void addTo(Router router) {
        router.addUnlocked("*", "/api/webhooks/*", request -> {
            Caller caller = request.user();
            String id = request.variable(0);
            Lambda lambda = lambdas.get(id);
            if (lambda == null) {
                throw new Refusal(id.matches("\\p{XDigit}{24}") ? 404 : 500, "There is no such integration");
            }
            return Reply.ok(lambda.run(request.exchange().method(), request.query(), asObject(request.body()), caller));
        });
    }

    /** Qelos hands on a list as an object whose keys are the positions. */
    private static JsonNode asObject(JsonNode body) {
        if (!body.isArray()) {
            return body;
        }
        ObjectNode object = Json.object();
        body.forEach(item -> object.set(String.valueOf(object.size()), item));
        return object;
    }
}
