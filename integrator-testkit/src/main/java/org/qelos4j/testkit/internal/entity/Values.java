package org.qelos4j.testkit.internal.entity;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.store.Entity;

/** Reads and compares an entity's fields as MongoDB does. */
public final class Values {
    private static final double LARGEST_EXACT_INTEGER = 0x1p53;

    private Values() {}

    /** Returns a number as JavaScript writes it: 20, not 20.0. */
    public static JsonNode number(double value) {
        return value == Math.rint(value) && Math.abs(value) <= LARGEST_EXACT_INTEGER
                ? LongNode.valueOf((long) value)
                : DoubleNode.valueOf(value);
    }

    /** Returns a stored field by its dotted path. A property's bare name is not one. */
    static JsonNode field(Entity entity, String path) {
        if (path.startsWith("metadata.")) {
            JsonNode value = entity.metadata();
            for (String name : path.substring("metadata.".length()).split("\\.", -1)) {
                value = value.path(name);
            }
            return value;
        }
        return switch (path) {
            case "identifier" -> Json.tree(entity.id);
            case "user" -> Json.tree(entity.user);
            case "workspace" -> Json.tree(entity.workspace);
            case "created" -> Json.tree(entity.created());
            case "updated" -> Json.tree(entity.updated());
            default -> MissingNode.getInstance();
        };
    }

    static boolean sameKind(JsonNode a, JsonNode b) {
        return a.getNodeType() == b.getNodeType();
    }

    static int compare(JsonNode a, JsonNode b) {
        if (rank(a) != rank(b)) {
            return Integer.compare(rank(a), rank(b));
        }
        if (a.isNumber()) {
            return Double.compare(a.asDouble(), b.asDouble());
        }
        if (a.isContainerNode()) {
            return a.toString().compareTo(b.toString());
        }
        return rank(a) == 0 ? 0 : a.asText().compareTo(b.asText());
    }

    private static int rank(JsonNode value) {
        return switch (value.getNodeType()) {
            case NUMBER -> 1;
            case STRING -> 2;
            case OBJECT -> 3;
            case ARRAY -> 4;
            case BOOLEAN -> 5;
            default -> 0;
        };
    }
}
