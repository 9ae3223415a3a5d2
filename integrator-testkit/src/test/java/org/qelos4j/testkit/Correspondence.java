package org.qelos4j.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Compares recorded JSON with the stand-in's, learning which of its ids and tokens stand for which recorded ones. */
final class Correspondence {
    private static final Pattern NAME = Pattern.compile("<[a-z0-9-]+>|(?<![0-9a-f])(?!0{24})[0-9a-f]{24}(?![0-9a-f])");
    private static final String ID = "[0-9a-f]{24}";
    private static final String JWT = "[\\w-]+\\.[\\w-]+\\.[\\w-]+";
    private static final String TIME = "\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d\\.\\d{3}Z";

    private final Map<String, String> actualByRecorded = new HashMap<>();

    boolean knows(String recorded) {
        return actualByRecorded.containsKey(recorded);
    }

    String translate(String recorded) {
        return NAME.matcher(recorded)
                .replaceAll(name -> Matcher.quoteReplacement(Objects.requireNonNull(
                        actualByRecorded.get(name.group()), "nothing stands for " + name.group())));
    }

    /** One recorded name always stands for one value, and no two names for the same. */
    void bind(String where, String recorded, String actual) {
        if (!knows(recorded)) {
            assertThat(actualByRecorded).as(where).doesNotContainValue(actual);
            actualByRecorded.put(recorded, actual);
        }
        assertThat(actual).as(where).isEqualTo(actualByRecorded.get(recorded));
    }

    void compare(String where, JsonNode recorded, JsonNode actual, boolean shapeOnly) {
        assertThat(actual.getNodeType()).as(where).isEqualTo(recorded.getNodeType());
        if (recorded.isObject()) {
            assertThat(names(actual)).as(where).isEqualTo(names(recorded));
            names(recorded)
                    .forEach(name -> compare(where + "." + name, recorded.get(name), actual.get(name), shapeOnly));
        } else if (recorded.isArray() && shapeOnly) {
            assertThat(actual.isEmpty()).as(where).isEqualTo(recorded.isEmpty());
            actual.forEach(item -> compare(where + "[]", recorded.get(0), item, true));
        } else if (recorded.isArray()) {
            assertThat(actual.size()).as(where + " size").isEqualTo(recorded.size());
            for (int i = 0; i < recorded.size(); i++) {
                compare(where + "[" + i + "]", recorded.get(i), actual.get(i), false);
            }
        } else if (recorded.isTextual() && !shapeOnly) {
            compareText(where, recorded.asText(), actual.asText());
        } else if (!shapeOnly) {
            assertThat(actual.toString()).as(where).isEqualTo(recorded.toString());
        }
    }

    void compareText(String where, String recorded, String actual) {
        if (where.endsWith(".message") || where.endsWith(".errors.general")) {
            assertThat(actual).as(where + " is in our own words").isNotBlank().isNotEqualTo(recorded);
        } else if (where.endsWith(".created") || where.endsWith(".updated") || where.endsWith(".paidAt")) {
            assertThat(actual).as(where).matches(TIME);
        } else if (where.endsWith(".tokenPrefix")) {
            assertThat(actual).as(where).matches("ql_[0-9a-f]{5}");
            bind(where, recorded, actual);
        } else if (recorded.matches("[0-9a-f]{64}")) {
            assertThat(actual).as(where).matches("[0-9a-f]{64}");
        } else if (recorded.equals("<jwt>")) {
            assertThat(actual).as(where).matches(JWT);
        } else if (where.endsWith(".checkoutUrl")) {
            assertThat(actual).as(where).startsWith(recorded.substring(0, recorded.lastIndexOf('/')));
        } else if (where.endsWith(".publicUrl") && recorded.contains("/upload_")) {
            String random = "-\\w+(?=\\.\\w+$)";
            assertThat(actual.replaceFirst(random, ""))
                    .as(where)
                    .isEqualTo(translate(recorded.replaceFirst(random, "")));
        } else if (NAME.matcher(recorded).matches() && !knows(recorded)) {
            assertThat(actual)
                    .as(where)
                    .matches(recorded.matches(ID) ? ID : recorded.contains("api-token") ? "ql_\\w+" : JWT);
            bind(where, recorded, actual);
        } else {
            assertThat(actual).as(where).isEqualTo(translate(recorded));
        }
    }

    private static Set<String> names(JsonNode object) {
        return object.properties().stream().map(Map.Entry::getKey).collect(Collectors.toCollection(TreeSet::new));
    }
}
