package org.qelos4j.testkit.internal.entity;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.POJONode;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.http.JsDates;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.store.Entity;
import org.qelos4j.testkit.internal.store.EntityType;

/** Reads and compares an entity's fields as MongoDB does, where an id or an instant never equals a text. */
final class Values {
    private record Id(String hex) {}

    private record Moment(Instant instant) {}

    private Values() {}

    static JsonNode id(@Nullable String hex) {
        return hex == null ? MissingNode.getInstance() : new POJONode(new Id(hex.toLowerCase(Locale.ROOT)));
    }

    static boolean isId(JsonNode value) {
        return value.isTextual() && value.asText().matches("\\p{XDigit}{24}");
    }

    static JsonNode moment(Instant instant) {
        return new POJONode(new Moment(instant));
    }

    static @Nullable Instant instant(JsonNode value) {
        return value instanceof POJONode node && node.getPojo() instanceof Moment moment ? moment.instant() : null;
    }

    /** Returns a stored field by its dotted path. A property's bare name is not one. */
    static JsonNode field(EntityType type, Entity entity, String path) {
        if (path.startsWith("metadata.")) {
            String property = path.substring("metadata.".length());
            JsonNode value = entity.metadata();
            for (String name : property.split("\\.", -1)) {
                value = child(value, name);
            }
            return type.typeOf(property).equals("datetime") ? moments(value) : value;
        }
        return switch (path) {
            case "tenant" -> type.definition().path("tenant");
            case "blueprint" -> Json.tree(type.key());
            case "identifier" -> Json.tree(entity.id);
            case "_id" -> id(entity.id);
            case "user" -> id(entity.user);
            case "workspace" -> id(entity.workspace);
            case "indexes" -> Json.tree(entity.indexes);
            case "created", "updated", "auditInfo.created.timestamp" -> moment(entity.created());
            case "auditInfo.updated.timestamp" ->
                entity.lastChange == null ? MissingNode.getInstance() : moment(entity.lastChange.time());
            default -> MissingNode.getInstance();
        };
    }

    private static JsonNode child(JsonNode parent, String name) {
        if (!parent.isArray()) {
            return parent.path(name);
        }
        if (name.matches("\\d{1,9}")) {
            return parent.path(Integer.parseInt(name));
        }
        List<JsonNode> found = parent.valueStream()
                .filter(item -> item.has(name))
                .map(item -> item.path(name))
                .toList();
        return found.isEmpty() ? MissingNode.getInstance() : Json.tree(found);
    }

    private static JsonNode moments(JsonNode value) {
        if (value.isArray()) {
            return Json.tree(value.valueStream().map(Values::moments).toList());
        }
        Instant instant = value.isTextual() ? JsDates.read(value) : null;
        return instant == null ? value : moment(instant);
    }

    static boolean comparable(JsonNode a, JsonNode b) {
        return rank(a) == rank(b) && !Double.isNaN(a.doubleValue()) && !Double.isNaN(b.doubleValue());
    }

    static int compare(JsonNode a, JsonNode b) {
        if (rank(a) != rank(b) || rank(a) == 0) {
            return Integer.compare(rank(a), rank(b));
        }
        if (a.isNumber()) {
            return Double.compare(a.asDouble(), b.asDouble());
        }
        Instant first = instant(a);
        Instant second = instant(b);
        if (first != null && second != null) {
            return first.compareTo(second);
        }
        return a.isContainerNode()
                ? a.toString().compareTo(b.toString())
                : a.asText().compareTo(b.asText());
    }

    private static int rank(JsonNode value) {
        return switch (value.getNodeType()) {
            case NUMBER -> 1;
            case STRING -> 2;
            case OBJECT -> 3;
            case ARRAY -> 4;
            case BOOLEAN -> 6;
            case POJO -> instant(value) == null ? 5 : 7;
            default -> 0;
        };
    }
}
