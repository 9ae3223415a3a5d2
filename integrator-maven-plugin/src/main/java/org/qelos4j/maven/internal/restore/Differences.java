package org.qelos4j.maven.internal.restore;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qelos4j.maven.internal.file.Schema;

/** Finds where Qelos stored something else than it was sent. Another spelling of the same value is no difference. */
final class Differences {
    private static final int LONGEST_VALUE = 80;

    private Differences() {}

    /** Compares the fields of a user, a workspace or a definition, to which Qelos may add its own. */
    static List<String> ofFields(JsonNode sent, JsonNode stored) {
        List<String> found = new ArrayList<>();
        collect("", sent, stored, found);
        return found;
    }

    /** Compares those of the properties that the blueprint has. */
    static List<String> ofProperties(Schema schema, JsonNode sent, JsonNode stored) {
        List<String> found = new ArrayList<>();
        for (Map.Entry<String, JsonNode> property : sent.properties()) {
            String name = property.getKey();
            String type = schema.properties().path(name).path("type").asText();
            if (schema.properties().has(name) && !same(type, property.getValue(), stored.path(name))) {
                found.add(describe(name, property.getValue(), stored.path(name))
                        + (schema.isMapped(name) ? ", because its updateMapping ran again" : ""));
            }
        }
        return found;
    }

    static String describe(String name, JsonNode sent, JsonNode stored) {
        return "\"" + name + "\" is " + shown(stored) + ", not " + shown(sent);
    }

    /** Qelos keeps no empty object, and takes no empty list for a relation. */
    static boolean isNothing(JsonNode value) {
        return value.isMissingNode()
                || value.isNull()
                || (value.isArray() && value.isEmpty())
                || (value.isObject() && value.valueStream().allMatch(field -> field.isObject() && isNothing(field)));
    }

    private static void collect(String path, JsonNode sent, JsonNode stored, List<String> found) {
        String prefix = path.isEmpty() ? "" : path + ".";
        if (sent.isObject() && stored.isObject()) {
            sent.properties()
                    .forEach(one -> collect(prefix + one.getKey(), one.getValue(), stored.path(one.getKey()), found));
        } else if (sent.isArray() && stored.isArray() && sent.size() == stored.size()) {
            for (int i = 0; i < sent.size(); i++) {
                collect(prefix + i, sent.get(i), stored.get(i), found);
            }
        } else if (!same("", sent, stored)) {
            found.add(describe(path, sent, stored));
        }
    }

    private static boolean same(String type, JsonNode sent, JsonNode stored) {
        if (isNothing(sent) || isNothing(stored)) {
            return isNothing(sent) && isNothing(stored);
        } else if (sent.isArray() && stored.isArray()) {
            return sent.size() == stored.size()
                    && IntStream.range(0, sent.size()).allMatch(i -> same(type, sent.get(i), stored.get(i)));
        } else if (sent.isObject() && stored.isObject()) {
            return Stream.concat(sent.propertyStream(), stored.propertyStream())
                    .allMatch(field -> same("", sent.path(field.getKey()), stored.path(field.getKey())));
        } else if (sent.isContainerNode() || stored.isContainerNode()) {
            return false;
        } else if (sent.isIntegralNumber() && stored.isIntegralNumber()) {
            return sent.bigIntegerValue().equals(stored.bigIntegerValue());
        } else if (sent.isNumber() && stored.isNumber()) {
            // Adding zero makes -0 the 0 that Qelos answers with.
            return Double.compare(sent.doubleValue() + 0.0, stored.doubleValue() + 0.0) == 0;
        } else if (type.equals("time")) {
            return sent.asText().matches(Pattern.quote(stored.asText()) + "(:00(\\.0+)?)?");
        }
        return Fingerprint.canonical(type, sent).equals(Fingerprint.canonical(type, stored));
    }

    private static String shown(JsonNode value) {
        String text = value.isMissingNode() ? "missing" : value.toString();
        return text.length() > LONGEST_VALUE ? text.substring(0, LONGEST_VALUE) + "..." : text;
    }
}
