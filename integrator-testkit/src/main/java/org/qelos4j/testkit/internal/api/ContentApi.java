package org.qelos4j.testkit.internal.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.http.Reply;
import org.qelos4j.testkit.internal.store.Tenant;

/** Blocks and configurations. Stored objects are replaced and never changed, since replies are written unlocked. */
public record ContentApi(Tenant tenant) {
    private static final String APP = "app-configuration";

    void addTo(Router router) {
        tenant.configurations.put(APP, appDefaults());
        router.add("GET", "/api/blocks", request -> {
            request.requireAdmin();
            return Reply.ok(tenant.blocks.values());
        });
        router.add("GET", "/api/blocks/*", request -> Reply.ok(block(request)));
        router.add("POST", "/api/blocks", request -> {
            request.requireAdmin();
            request.requiredText("name");
            return save(
                    request,
                    Json.object(
                            "_id",
                            tenant.newId(),
                            "tenant",
                            tenant.id,
                            "contentType",
                            "content",
                            "created",
                            tenant.clock.instant()));
        });
        router.add("PUT", "/api/blocks/*", request -> {
            request.requireAdmin();
            return save(request, block(request).deepCopy());
        });
        router.add("DELETE", "/api/blocks/*", request -> {
            request.requireAdmin();
            return Reply.ok(Request.found(tenant.blocks.remove(request.variable(0)), "block"));
        });
        router.add("GET", "/api/configurations/*", this::configuration);
        router.add("PUT", "/api/configurations/*", request -> {
            request.requireAdmin();
            Request.found(tenant.configurations.get(request.variable(0)), "configuration");
            if (!(request.body().get("metadata") instanceof ObjectNode changes)) {
                throw new Refusal(400, "'metadata' takes an object");
            }
            configure(request.variable(0), changes);
            return configuration(request);
        });
    }

    /** Merges values into a configuration, making it if it is new. */
    public void configure(String key, ObjectNode changes) {
        tenant.configurations.merge(key, changes, (old, added) -> old.deepCopy().setAll(added));
    }

    private Reply configuration(Request request) {
        String key = request.variable(0);
        return Reply.ok(Json.object(
                "tenant",
                tenant.id,
                "key",
                key,
                "metadata",
                Request.found(tenant.configurations.get(key), "configuration")));
    }

    private ObjectNode block(Request request) {
        return Request.found(tenant.blocks.get(request.variable(0)), "block");
    }

    private Reply save(Request request, ObjectNode block) {
        block.setAll(Json.pick(request.body(), "name", "description", "content", "contentType"));
        tenant.blocks.put(block.path("_id").asText(), block);
        return Reply.ok(block);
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
