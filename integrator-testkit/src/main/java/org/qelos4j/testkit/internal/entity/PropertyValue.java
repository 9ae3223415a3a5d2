package org.qelos4j.testkit.internal.entity;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import java.time.Instant;
import org.qelos4j.testkit.internal.http.Js;
import org.qelos4j.testkit.internal.http.JsDates;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;

/** Turns one value into what Qelos stores for a property. It refuses with 406, or with 500 where Qelos trips. */
record PropertyValue(String name, JsonNode property) {
    /** Takes and returns the missing node for no value. */
    JsonNode stored(JsonNode given) {
        String type = property.path("type").asText();
        if (given.isMissingNode()) {
            if (!property.path("required").asBoolean()) {
                return given;
            }
            if (!type.equals("boolean")) {
                throw refusal(type.equals("time") ? 500 : 406, "is missing");
            }
        }
        return switch (type) {
            case "number" -> inRange(number(given));
            case "boolean" -> inRange(BooleanNode.valueOf(Js.truthy(given)));
            case "string" -> inRange(text(given));
            case "date" -> inRange(date(given));
            case "time" -> inRange(time(given));
            case "datetime" -> {
                Instant instant = instant(given);
                inRange(Js.number((double) instant.toEpochMilli()));
                yield Json.tree(instant);
            }
            case "file" -> {
                check(given.isTextual() && given.asText().startsWith("http"), "takes a URL");
                yield inRange(given);
            }
            case "object" -> {
                JsonNode schema = property.hasNonNull("schema") ? property.path("schema") : Schema.textToText();
                if (Schema.namesAFormat(schema)) {
                    throw refusal(500, "has a schema with a format, which Qelos cannot check");
                }
                check(Schema.accepts(schema, given), "does not fit its schema");
                yield given;
            }
            default -> inRange(given);
        };
    }

    private JsonNode number(JsonNode given) {
        double number = Js.toNumber(given);
        check(!Double.isNaN(number), "takes a number");
        return Js.number(number);
    }

    private JsonNode text(JsonNode given) {
        check(given.isTextual(), "takes a text");
        JsonNode allowed = property.path("enum");
        check(allowed.isEmpty() || allowed.valueStream().anyMatch(given::equals), "takes only " + allowed);
        return given;
    }

    private JsonNode date(JsonNode given) {
        instant(given);
        if (given.isNull()) {
            throw refusal(500, "cannot be null");
        }
        return Json.tree(Js.toText(given));
    }

    private Instant instant(JsonNode given) {
        Instant instant = JsDates.read(given);
        if (instant == null) {
            throw refusal(406, "takes a valid date");
        }
        return instant;
    }

    /** Hours and minutes only have to start with a digit. */
    private JsonNode time(JsonNode given) {
        if (!given.isTextual()) {
            throw refusal(500, "takes a time as text");
        }
        String[] parts = given.asText().split(":", -1);
        check(parts.length > 1 && !Double.isNaN(Js.parseInt(parts[0]) + Js.parseInt(parts[1])), "takes a time");
        return Json.tree(parts[0] + ":" + parts[1]);
    }

    /** The limits apply to the value, never to its length, and a null limit is 0. */
    private JsonNode inRange(JsonNode value) {
        check(!Js.less(value, property.path("min")), "is below " + property.path("min"));
        check(!Js.less(property.path("max"), value), "is above " + property.path("max"));
        return value;
    }

    void check(boolean holds, String problem) {
        if (!holds) {
            throw refusal(406, problem);
        }
    }

    private Refusal refusal(int status, String problem) {
        return new Refusal(status, "'" + name + "' " + problem);
    }
}
