package org.qelos4j.testkit;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.auth.Caller;
import org.qelos4j.testkit.internal.http.Json;

/** A call to a function that a test defined with {@link FakeQelos#lambda}. */
public final class LambdaCall {
    private final String method;
    private final Map<String, List<String>> query;
    private final JsonNode body;
    private final @Nullable Caller caller;

    LambdaCall(String method, Map<String, List<String>> query, JsonNode body, @Nullable Caller caller) {
        this.method = method;
        this.query = query;
        this.body = body;
        this.caller = caller;
    }

    /** Returns the HTTP method. */
    public String method() {
        return method;
    }

    /** Returns the first value of a query parameter, decoded. */
    public Optional<String> parameter(String name) {
        return query.getOrDefault(name, List.of()).stream().findFirst();
    }

    /** Returns the body if it is a JSON object, and otherwise an empty map. */
    public Map<String, Object> body() {
        return body.isObject() ? Json.toMap(body) : Map.of();
    }

    /** Returns the body as JSON text, which is <code>{}</code> if there was none. */
    public String json() {
        return body.toString();
    }

    /** Returns the caller's id. It is always there, since a guest gets 401, as from Qelos. */
    public Optional<String> userId() {
        return Optional.ofNullable(caller).map(known -> known.account().id);
    }
}
