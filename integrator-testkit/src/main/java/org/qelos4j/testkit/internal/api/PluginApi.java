package org.qelos4j.testkit.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.auth.Caller;
import org.qelos4j.testkit.internal.http.Exchange;
import org.qelos4j.testkit.internal.http.Js;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.http.Reply;
import org.qelos4j.testkit.internal.store.Tenant;

/** Plugins with a fixed token, and the calls that are passed on to them. A manifest is never fetched. */
public record PluginApi(Tenant tenant, Hooks hooks) {
    void addTo(Router router) {
        router.add(
                "GET",
                "/api/plugins",
                request -> Reply.ok(tenant.events.plugins.values().stream()
                        .map(plugin -> request.fromAdmin()
                                ? plugin.deepCopy().without("token")
                                : Json.pick(plugin, "_id", "name", "apiPath"))
                        .toList()));
        addForAdmins(router, "POST", "", request -> add(request.body()));
        addForAdmins(router, "PUT", "/*", request -> {
            ObjectNode plugin = tenant.events.plugins.get(request.variable(0));
            if (plugin == null) {
                throw new Refusal(500, "There is no such plugin");
            }
            return change(plugin, request.body());
        });
        addForAdmins(
                router,
                "DELETE",
                "/*",
                request -> Json.pick(
                        Request.found(tenant.events.plugins.remove(request.variable(0)), "plugin"),
                        "_id",
                        "tenant",
                        "name",
                        "apiPath"));
        router.addRaw("*", "/api/on/*/**", (exchange, caller) -> {
            if (!passOn(exchange, caller, 2)) {
                throw new Refusal(401, "No plugin takes calls at this path");
            }
        });
    }

    private static void addForAdmins(
            Router router, String method, String path, Function<Request, ObjectNode> endpoint) {
        router.add(
                method,
                "/api/plugins" + path,
                request ->
                        request.fromAdmin() ? Reply.ok(endpoint.apply(request).deepCopy()) : Reply.empty(401));
    }

    public ObjectNode add(JsonNode fields) {
        String id = tenant.newId();
        String path = fields.path("apiPath").asText(id);
        if (!Js.truthy(fields.path("name")) || fields.has("manifestUrl")) {
            throw new Refusal(500, "A plugin needs a name, and FakeQelos fetches no manifest");
        } else if (at(path).isPresent()) {
            throw new Refusal(403, "Another plugin has the path " + path);
        }
        ObjectNode plugin = Json.object(
                "_id",
                id,
                "tenant",
                tenant.id,
                "apiPath",
                path,
                "__v",
                0,
                "authAcquire",
                Json.object("refreshTokenKey", "refresh_token", "accessTokenKey", "access_token"));
        List.of("subscribedEvents", "microFrontends", "injectables", "navBarGroups", "cruds")
                .forEach(plugin::putArray);
        tenant.events.plugins.put(id, plugin);
        return change(plugin, fields);
    }

    private ObjectNode change(ObjectNode plugin, JsonNode fields) {
        plugin.setAll(Json.pick(fields, "name", "description", "token", "proxyUrl"));
        if (fields.has("subscribedEvents")) {
            ArrayNode subscriptions = plugin.putArray("subscribedEvents");
            fields.path("subscribedEvents")
                    .forEach(wanted -> subscriptions.add(Json.pick(wanted, "source", "kind", "eventName", "hookUrl")
                            .put("_id", tenant.newId())));
        }
        return plugin;
    }

    private Optional<ObjectNode> at(String apiPath) {
        return tenant.events.plugins.values().stream()
                .filter(plugin -> apiPath.equals(Json.text(plugin, "apiPath")))
                .findFirst();
    }

    /** Passes a call on, for anyone, if the segment at this position is the path of a plugin with a proxy URL. */
    boolean passOn(Exchange exchange, @Nullable Caller caller, int position) throws IOException {
        List<String> path = exchange.segments();
        JsonNode plugin = tenant.locked(() -> at(path.size() > position ? path.get(position) : "")
                .map(ObjectNode::deepCopy)
                .orElseGet(Json::object));
        if (!plugin.hasNonNull("proxyUrl")) {
            return false;
        }
        String rest =
                path.stream().skip(position + 1L).map(segment -> "/" + segment).collect(Collectors.joining());
        String url =
                plugin.path("proxyUrl").asText() + rest + (exchange.query().isEmpty() ? "" : "?" + exchange.query());
        Map<String, String> headers = new HashMap<>();
        exchange.headers().forEach((name, values) -> headers.put(name, String.join(", ", values)));
        JsonNode user = caller == null ? null : new ProfileApi(tenant).profile(caller);
        HttpResponse<byte[]> response = hooks.passOn(
                        url,
                        plugin.path("token").asText("undefined"),
                        exchange.method(),
                        headers,
                        exchange.body().readAllBytes(),
                        user)
                .orElseThrow(() -> new Refusal(504, "The plugin gave no answer"));
        response.headers().firstValue("Content-Type").ifPresent(type -> exchange.addHeader("Content-Type", type));
        exchange.send(response.statusCode(), response.body());
        return true;
    }
}
