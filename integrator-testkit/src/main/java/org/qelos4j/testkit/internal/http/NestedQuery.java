package org.qelos4j.testkit.internal.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads a query such as {@code a[b][]=c} into a tree, with the limits of version 6.14 of the library qs. */
public final class NestedQuery {
    private static final int MOST_PARAMETERS = 1000;
    private static final int DEPTH = 3;
    private static final int LAST_INDEX = 20;
    private static final Pattern BRACKETS = Pattern.compile("\\[([^\\[\\]]*)]");

    private NestedQuery() {}

    public static ObjectNode parse(String raw) {
        String kept = Arrays.stream(raw.split("&", -1)).limit(MOST_PARAMETERS).collect(Collectors.joining("&"));
        ObjectNode tree = Json.object();
        Urls.parseQuery(kept).forEach((name, values) -> values.forEach(value -> add(tree, steps(name), value)));
        tree.properties().forEach(field -> field.setValue(withLists(field.getValue())));
        return tree;
    }

    private static List<String> steps(String name) {
        Matcher brackets = BRACKETS.matcher(name);
        List<String> steps = new ArrayList<>(List.of(name));
        while (brackets.find()) {
            if (steps.size() == 1) {
                steps.set(0, name.substring(0, brackets.start()));
            } else if (steps.size() > DEPTH) {
                steps.add(name.substring(brackets.start()));
                break;
            }
            steps.add(brackets.group(1));
        }
        return steps;
    }

    private static void add(ObjectNode parent, List<String> steps, String value) {
        String name = steps.get(0);
        List<String> rest = steps.subList(1, steps.size());
        JsonNode old = parent.path(name);
        if (rest.isEmpty() && old.isMissingNode()) {
            parent.put(name, value);
        } else if (rest.isEmpty() || rest.get(0).isEmpty()) {
            ArrayNode list = old instanceof ArrayNode items ? items : parent.putArray(name);
            if (!old.isArray() && !old.isMissingNode()) {
                list.add(old);
            }
            if (rest.size() > 1) {
                add(list.addObject(), rest.subList(1, rest.size()), value);
            } else {
                list.add(value);
            }
        } else if (old.isMissingNode() || old.isObject()) {
            add(parent.withObjectProperty(name), rest, value);
        } else {
            ArrayNode list = old instanceof ArrayNode items
                    ? items
                    : parent.putArray(name).add(old);
            add(list.addObject(), rest, value);
        }
    }

    /** An object whose names are all small indexes is a list. */
    private static JsonNode withLists(JsonNode value) {
        value.properties().forEach(field -> field.setValue(withLists(field.getValue())));
        Map<Integer, JsonNode> items = new TreeMap<>();
        for (Map.Entry<String, JsonNode> field : value.properties()) {
            if (!field.getKey().matches("0|[1-9]\\d?") || Integer.parseInt(field.getKey()) > LAST_INDEX) {
                return value;
            }
            items.put(Integer.valueOf(field.getKey()), field.getValue());
        }
        return value.isObject() ? Json.tree(items.values()) : value;
    }
}
