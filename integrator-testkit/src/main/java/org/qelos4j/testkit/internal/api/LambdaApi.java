package org.qelos4j.testkit.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.auth.Caller;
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
            Lambda lambda = Request.found(lambdas.get(request.variable(0)), "integration");
            return Reply.ok(lambda.run(request.exchange().method(), request.query(), request.body(), request.caller()));
        });
    }
}
