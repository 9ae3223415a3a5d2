package org.qelos4j.testkit.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.http.CallPattern;
import org.qelos4j.testkit.internal.http.Exchange;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.http.Reply;
import org.qelos4j.testkit.internal.http.Urls;
import org.qelos4j.testkit.internal.store.Tenant;

/** Finds the endpoint for a call: a test's own, newest first, and then the built-in ones in order. */
public final class Router {
    private static final int BODY_LIMIT = 16 * 1024 * 1024;

    private final Tenant tenant;
    private final List<Route> routes = new CopyOnWriteArrayList<>();

    Router(Tenant tenant) {
        this.tenant = tenant;
    }

    public void override(CallPattern pattern, Endpoint endpoint) {
        routes.add(0, new Route(pattern, endpoint));
    }

    void addRaw(String method, String path, Endpoint endpoint) {
        routes.add(new Route(new CallPattern(method, path), endpoint));
    }

    /** Adds a JSON endpoint that runs under the tenant's lock. Reading and writing happen outside it. */
    void add(String method, String path, Function<Request, Reply> endpoint) {
        addUnlocked(method, path, request -> tenant.locked(() -> endpoint.apply(request)));
    }

    void addUnlocked(String method, String path, Function<Request, Reply> endpoint) {
        CallPattern pattern = new CallPattern(method, path);
        addRaw(method, path, (exchange, caller) -> {
            Request request = new Request(
                    exchange,
                    caller,
                    pattern.variables(exchange.segments()),
                    Urls.parseQuery(exchange.query()),
                    jsonBody(exchange));
            endpoint.apply(request).sendTo(exchange);
        });
    }

    @Nullable
    Endpoint find(Exchange exchange) {
        boolean head = exchange.method().equals("HEAD");
        for (Route route : routes) {
            if (exchange.matches(route.pattern) || (head && route.pattern.matches("GET", exchange.segments()))) {
                return route.endpoint;
            }
        }
        return null;
    }

    /** A body that is not declared as JSON is ignored, as in Express. */
    static JsonNode jsonBody(Exchange exchange) throws IOException {
        return jsonBody(exchange, BODY_LIMIT);
    }

    /** For the services that keep Express's default limit. */
    static JsonNode smallJsonBody(Exchange exchange) throws IOException {
        return jsonBody(exchange, 100 * 1024);
    }

    private static JsonNode jsonBody(Exchange exchange, int limit) throws IOException {
        String type = exchange.header("Content-Type");
        if (type == null || !type.toLowerCase(Locale.ROOT).startsWith("application/json")) {
            return Json.object();
        }
        byte[] body = exchange.body().readNBytes(limit + 1);
        if (body.length > limit) {
            throw new Refusal(413, "The body is over " + limit + " bytes");
        }
        try {
            return body.length == 0 ? Json.object() : Json.parse(body);
        } catch (IllegalArgumentException e) {
            throw new Refusal(400, "The body is not valid JSON");
        }
    }

    private record Route(CallPattern pattern, Endpoint endpoint) {}
}
