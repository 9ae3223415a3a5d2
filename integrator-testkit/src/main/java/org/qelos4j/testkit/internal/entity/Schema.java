package org.qelos4j.testkit.internal.entity;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.qelos4j.testkit.internal.http.Json;

/** The common keywords of JSON Schema. Others are ignored. */
final class Schema {
    private Schema() {}

    /** Qelos's validator knows no formats, and fails on a schema that names one. */
    static boolean namesAFormat(JsonNode schema) {
        return schema.path("format").isTextual() || schema.valueStream().anyMatch(Schema::namesAFormat);
    }

    static JsonNode textToText() {
        return Json.object("type", "object", "additionalProperties", Json.object("type", "string"));
    }

    static boolean accepts(JsonNode schema, JsonNode value) {
        if (!schema.isObject()) {
            return schema.asBoolean(true);
        }
        JsonNode type = schema.path("type");
        List<String> types = type.isTextual() ? List.of(type.asText()) : Json.texts(type);
        if (!types.isEmpty() && types.stream().noneMatch(name -> hasType(value, name))) {
            return false;
        }
        if (schema.has("enum") && schema.path("enum").valueStream().noneMatch(value::equals)) {
            return false;
        }
        if (value.isNumber()) {
            return within(schema, "minimum", "maximum", value.asDouble());
        }
        if (value.isTextual()) {
            String text = value.asText();
            return within(schema, "minLength", "maxLength", text.codePointCount(0, text.length()))
                    && Pattern.compile(schema.path("pattern").asText())
                            .matcher(text)
                            .find();
        }
        if (value.isArray()) {
            return within(schema, "minItems", "maxItems", value.size())
                    && value.valueStream().allMatch(item -> accepts(schema.path("items"), item));
        }
        return !value.isObject() || acceptsObject(schema, value);
    }

    private static boolean acceptsObject(JsonNode schema, JsonNode object) {
        for (Map.Entry<String, JsonNode> field : object.properties()) {
            JsonNode declared = schema.path("properties").path(field.getKey());
            if (!accepts(declared.isMissingNode() ? schema.path("additionalProperties") : declared, field.getValue())) {
                return false;
            }
        }
        return Json.texts(schema.path("required")).stream().allMatch(object::has);
    }

    private static boolean within(JsonNode schema, String low, String high, double value) {
        return value >= schema.path(low).asDouble(value)
                && value <= schema.path(high).asDouble(value);
    }

    private static boolean hasType(JsonNode value, String type) {
        return type.equals("integer")
                ? value.canConvertToExactIntegral()
                : value.getNodeType().name().equalsIgnoreCase(type);
    }
}
