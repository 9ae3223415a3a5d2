package org.qelos4j.testkit.internal.entity;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.store.Blueprint;
import org.qelos4j.testkit.internal.store.Tenant;

/** Checks an entity's properties against its blueprint, and brings them to the form that Qelos stores. */
public final class Metadata {
    private static final Pattern TIME = Pattern.compile("([01]?\\d|2[0-3]):([0-5]\\d)(:.*)?");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

    private Metadata() {}

    /** Returns the known properties, or refuses with 406. */
    public static ObjectNode validate(Tenant tenant, Blueprint blueprint, JsonNode given) {
        ObjectNode valid = Json.object();
        for (Map.Entry<String, JsonNode> entry : blueprint.properties().properties()) {
            String name = entry.getKey();
            JsonNode property = entry.getValue();
            JsonNode value = given.path(name);
            if (value.isMissingNode()) {
                check(!property.path("required").asBoolean(), name, "is missing");
            } else if (property.path("multi").asBoolean()) {
                check(value.isArray(), name, "takes a list");
                ArrayNode items = valid.putArray(name);
                value.forEach(item -> items.add(value(name, property, item)));
            } else {
                valid.set(name, value(name, property, value));
            }
        }
        for (JsonNode relation : blueprint.relations()) {
            String name = relation.path("key").asText();
            Blueprint target = tenant.blueprints.get(relation.path("target").asText());
            for (String id : relatedIds(valid.path(name))) {
                check(
                        target != null && target.entities.find(id) != null,
                        name,
                        "points to " + id + ", which does not exist");
            }
        }
        return valid;
    }

    static List<String> relatedIds(JsonNode value) {
        if (value.isArray()) {
            return Json.texts(value);
        }
        return value.isNull() || value.asText().isEmpty() ? List.of() : List.of(value.asText());
    }

    private static JsonNode value(String name, JsonNode property, JsonNode given) {
        String type = property.path("type").asText();
        if (given.isNull()
                && !property.path("required").asBoolean()
                && List.of("number", "date", "datetime").contains(type)) {
            return given;
        }
        JsonNode value = stored(type, property, given);
        if (value == null) {
            throw refusal(name, "takes a valid " + type);
        }
        List<String> allowed = Json.texts(property.path("enum"));
        check(allowed.isEmpty() || allowed.contains(value.asText()), name, "takes only " + allowed);
        if (value.isNumber()) {
            JsonNode min = property.path("min");
            JsonNode max = property.path("max");
            check(!min.isNumber() || value.asDouble() >= min.asDouble(), name, "is below " + min);
            check(!max.isNumber() || value.asDouble() <= max.asDouble(), name, "is above " + max);
        }
        return value;
    }

    private static @Nullable JsonNode stored(String type, JsonNode property, JsonNode value) {
        return switch (type) {
            case "number" -> number(value);
            case "boolean" -> value.isBoolean() ? value : null;
            case "date" -> Json.parseTime(value.asText()) == null ? null : value;
            case "datetime" -> {
                Instant instant = value.isIntegralNumber()
                        ? Instant.ofEpochMilli(value.asLong())
                        : Json.parseTime(value.asText());
                yield instant == null ? null : Json.tree(instant);
            }
            case "time" -> {
                Matcher time = TIME.matcher(value.asText());
                yield time.matches()
                        ? Json.tree((time.group(1).length() == 1 ? "0" : "") + time.group(1) + ":" + time.group(2))
                        : null;
            }
            case "object" ->
                Schema.accepts(property.hasNonNull("schema") ? property.path("schema") : Schema.textToText(), value)
                        ? value
                        : null;
            default -> value.isTextual() ? value : null;
        };
    }

    private static @Nullable JsonNode number(JsonNode value) {
        if (value.isNumber() || NUMBER.matcher(value.asText()).matches()) {
            return Values.number(value.asDouble());
        }
        return null;
    }

    private static void check(boolean holds, String name, String problem) {
        if (!holds) {
            throw refusal(name, problem);
        }
    }

    private static Refusal refusal(String name, String problem) {
        return new Refusal(406, "'" + name + "' " + problem);
    }
}
