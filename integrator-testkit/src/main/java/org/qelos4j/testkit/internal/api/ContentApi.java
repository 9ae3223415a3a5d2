package org.qelos4j.testkit.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.qelos4j.testkit.internal.http.Crash;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.http.Reply;
import org.qelos4j.testkit.internal.store.Tenant;

/** Configurations. Stored objects are replaced and never changed, since replies are written unlocked. */
public record ContentApi(Tenant tenant) {
    private static final String APP = "app-configuration";
    private static final long LARGEST_EXACT = 1L << 53;

    void addTo(Router router) {
        tenant.configurations.put(APP, appDefaults());
        router.add("GET", "/api/configurations/*", request -> {
            String key = request.variable(0);
            if (tenant.privateConfigurations.contains(key) && !request.fromAdmin()) {
                throw new Refusal(404, "There is no such configuration");
            }
            return configuration(key);
        });
        router.add("POST", "/api/configurations", this::create);
        router.add("PUT", "/api/configurations/*", this::update);
        router.add("DELETE", "/api/configurations/*", this::remove);
    }

    /** Merges values into a configuration, making it if it is new. */
    public void configure(String key, ObjectNode changes) {
        tenant.configurations.merge(key, changes, (old, added) -> old.deepCopy().setAll(added));
    }

    private Reply create(Request request) {
        request.requireAdmin();
        String key = request.requiredText("key");
        if (tenant.configurations.containsKey(key)) {
            throw new Refusal(409, "That key is taken");
        }
        tenant.configurations.put(key, asStored(request.body().path("metadata")));
        if (!request.body().path("public").asBoolean()) {
            tenant.privateConfigurations.add(key);
        }
        return configuration(key);
    }

    private Reply update(Request request) {
        request.requireAdmin();
        String key = request.variable(0);
        ObjectNode old = tenant.configurations.get(key);
        if (old == null) {
            throw new Crash("content", "the configuration " + key + " was updated and does not exist");
        }
        if (request.body().get("metadata") instanceof ObjectNode changes) {
            if (!key.equals(APP) || changes.path("websiteUrls").isEmpty()) {
                changes.remove("websiteUrls");
            }
            tenant.configurations.put(key, asStored(old.deepCopy().setAll(changes)));
        }
        return configuration(key);
    }

    private Reply remove(Request request) {
        request.requireAdmin();
        String key = request.variable(0);
        if (key.equals(APP)) {
            throw new Refusal(403, "The app's own configuration stays");
        }
        if (tenant.configurations.remove(key) == null) {
            throw new Refusal(500, "There is no such configuration");
        }
        tenant.privateConfigurations.remove(key);
        return Reply.ok(Json.object("key", key));
    }

    private Reply configuration(String key) {
        return Reply.ok(Json.object(
                "tenant",
                tenant.id,
                "key",
                key,
                "metadata",
                Request.found(tenant.configurations.get(key), "configuration")));
    }

    /** Qelos drops an empty object unless it is inside a list, and holds numbers as doubles. */
    private static ObjectNode asStored(JsonNode object) {
        ObjectNode stored = Json.object();
        object.properties().forEach(field -> {
            JsonNode value = field.getValue().isObject() ? asStored(field.getValue()) : rounded(field.getValue());
            if (!value.isObject() || !value.isEmpty()) {
                stored.set(field.getKey(), value);
            }
        });
        return stored;
    }

    private static JsonNode rounded(JsonNode value) {
        if (value.isArray()) {
            return Json.tree(value.valueStream().map(ContentApi::rounded).toList());
        }
        if (value.isObject()) {
            ObjectNode copy = Json.object();
            value.properties().forEach(field -> copy.set(field.getKey(), rounded(field.getValue())));
            return copy;
        }
        boolean inexact = value.isIntegralNumber() && Math.abs(value.doubleValue()) >= LARGEST_EXACT;
        return inexact ? Json.tree(value.doubleValue()) : value;
    }

    private static ObjectNode appDefaults() {
        ObjectNode palette = Json.object(
                "fontFamily",
                "sans-serif",
                "headingsFontFamily",
                "sans-serif",
                "baseFontSize",
                15,
                "borderRadius",
                6,
                "buttonRadius",
                6,
                "spacing",
                "normal",
                "shadowStyle",
                "light",
                "animationSpeed",
                200);
        for (String part : List.of(
                "main",
                "text",
                "secondary",
                "third",
                "borders",
                "inputsText",
                "links",
                "navigationBg",
                "negative",
                "buttonBg",
                "focus")) {
            palette.put(part + "Color", "#334155");
        }
        List.of("mainColorLight", "bgColor", "inputsBgColor", "buttonTextColor")
                .forEach(name -> palette.put(name, "#fafafa"));
        return Json.object(
                "name",
                "FakeQelos",
                "language",
                "en",
                "direction",
                "ltr",
                "logoUrl",
                "",
                "description",
                "A stand-in for Qelos",
                "slogan",
                "",
                "keywords",
                "",
                "themeStylesUrl",
                "",
                "scriptUrl",
                "",
                "homeScreen",
                "",
                "websiteUrls",
                List.of("127.0.0.1", "localhost"),
                "colorsPalette",
                palette);
    }
}
