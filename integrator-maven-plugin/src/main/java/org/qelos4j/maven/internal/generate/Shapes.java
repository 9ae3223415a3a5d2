package org.qelos4j.maven.internal.generate;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.qelos4j.maven.internal.GoalFailure;
import org.qelos4j.maven.internal.Report;
import org.qelos4j.maven.internal.file.Schema;
import org.qelos4j.maven.internal.generate.Shape.Field;

/** Reads the shape of each of a blueprint's properties. */
record Shapes(Schema blueprint, Report report) {
    /** The JVM's limit on the parameters of a constructor. */
    private static final int MOST_COMPONENTS = 254;

    /** Well under the number at which an enum's initializer outgrows a method. */
    private static final int MOST_CONSTANTS = 1000;

    List<Field> fields() {
        List<Field> fields = new ArrayList<>();
        for (Map.Entry<String, JsonNode> entry : blueprint.properties().properties()) {
            JsonNode property = entry.getValue();
            Shape one = ofProperty(entry.getKey(), property);
            fields.add(new Field(
                    entry.getKey(),
                    property.path("multi").asBoolean() ? new Shape.ListOf(one, false) : one,
                    !property.path("required").asBoolean(),
                    property.path("description").asText("")));
        }
        if (fields.size() > MOST_COMPONENTS) {
            throw new GoalFailure("The blueprint \"" + blueprint.key() + "\" has " + fields.size()
                    + " properties, and a Java record holds at most " + MOST_COMPONENTS
                    + ". Remove its file, and read its entities as maps");
        }
        if (fields.removeIf(field -> field.name().isEmpty())) {
            report.warn("Skipping the property of \"" + blueprint.key() + "\" that has no name");
        }
        return fields;
    }

    private Shape ofProperty(String name, JsonNode property) {
        String type = property.path("type").asText("");
        return switch (type) {
            case "string" -> blueprint.relations().containsKey(name) ? Shape.TEXT : text(property);
            case "file" -> Shape.TEXT;
            case "number" -> Shape.plain(Double.class);
            case "boolean" -> Shape.plain(Boolean.class);
            case "date" -> Shape.plain(LocalDate.class);
            case "datetime" -> Shape.plain(Instant.class);
            case "time" -> Shape.plain(LocalTime.class);
            case "object" ->
                property.hasNonNull("schema") ? ofSchema(property.get("schema")) : new Shape.MapOf(Shape.TEXT, false);
            default -> {
                report.warn("\"" + name + "\" of \"" + blueprint.key() + "\" has the unknown type \"" + type
                        + "\", so it becomes an Object");
                yield Shape.ANYTHING;
            }
        };
    }

    private static Shape ofSchema(JsonNode schema) {
        return switch (type(schema)) {
            case "string" ->
                switch (schema.path("format").asText("")) {
                    case "date" -> Shape.plain(LocalDate.class);
                    case "date-time" -> Shape.plain(Instant.class);
                    default -> text(schema);
                };
            case "integer" -> Shape.plain(Long.class);
            case "number" -> Shape.plain(Double.class);
            case "boolean" -> Shape.plain(Boolean.class);
            case "array" -> new Shape.ListOf(ofSchema(schema.path("items")), allowsNull(schema.path("items")));
            case "object" -> object(schema);
            default -> Shape.ANYTHING;
        };
    }

    private static Shape object(JsonNode schema) {
        JsonNode properties = schema.path("properties");
        if (properties.isEmpty()) {
            JsonNode values = schema.path("additionalProperties");
            return new Shape.MapOf(ofSchema(values), allowsNull(values));
        } else if (properties.size() > MOST_COMPONENTS || properties.has("")) {
            return new Shape.MapOf(Shape.ANYTHING, true);
        }
        List<String> required = texts(schema.path("required"));
        return new Shape.Fields(properties.properties().stream()
                .map(entry -> new Field(
                        entry.getKey(),
                        ofSchema(entry.getValue()),
                        !required.contains(entry.getKey()) || allowsNull(entry.getValue()),
                        entry.getValue().path("description").asText("")))
                .toList());
    }

    private static Shape text(JsonNode rules) {
        List<String> values = texts(rules.path("enum"));
        return values.isEmpty() || values.size() > MOST_CONSTANTS ? Shape.TEXT : new Shape.Choice(values);
    }

    /** The one type besides null that a schema allows, or empty text. */
    private static String type(JsonNode schema) {
        List<String> types = declaredTypes(schema).stream()
                .filter(type -> !type.equals("null"))
                .toList();
        if (!types.isEmpty()) {
            return types.size() == 1 ? types.get(0) : "";
        } else if (schema.has("properties")) {
            return "object";
        }
        JsonNode values = schema.path("enum");
        return !values.isEmpty() && values.valueStream().allMatch(JsonNode::isTextual) ? "string" : "";
    }

    private static boolean allowsNull(JsonNode schema) {
        return type(schema).isEmpty()
                || declaredTypes(schema).contains("null")
                || schema.path("nullable").asBoolean();
    }

    private static List<String> declaredTypes(JsonNode schema) {
        JsonNode type = schema.path("type");
        return type.isTextual() ? List.of(type.textValue()) : texts(type);
    }

    private static List<String> texts(JsonNode list) {
        return list.valueStream()
                .filter(JsonNode::isTextual)
                .map(JsonNode::textValue)
                .distinct()
                .toList();
    }
}
