package org.qelos4j.maven.internal.restore;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qelos4j.maven.internal.file.Json;
import org.qelos4j.maven.internal.file.Schema;

/**
 * One entity of a dump, with the override applied.
 *
 * @param key what the dump calls it: its identifier, or else a digest of its content
 * @param asDumped the entity as the file has it
 */
record Row(
        Path file,
        int position,
        String key,
        @Nullable String user,
        @Nullable String workspace,
        ObjectNode properties,
        ObjectNode asDumped) {

    /** Where a person finds it. */
    String place() {
        String identifier = Json.text(asDumped, "identifier");
        return file + ", entity " + position + (identifier == null ? "" : " (" + identifier + ")");
    }

    /** Whether a dump wrote it, so that what it lacks was not in Qelos. In a person's file that is merely unsaid. */
    boolean isFromQelos() {
        return asDumped.has("identifier") && asDumped.has("blueprint");
    }

    /** The ids in a relation. */
    List<String> related(String property) {
        JsonNode value = properties.path(property);
        return (value.isArray() ? value.valueStream().toList() : List.of(value))
                .stream().filter(Row::isId).map(JsonNode::textValue).toList();
    }

    /** The lists that hold one bare value, as after a property was made {@code multi}. Qelos would drop it. */
    List<String> singleValuesForLists(Schema schema) {
        return properties
                .propertyStream()
                .filter(one -> schema.isList(one.getKey())
                        && !one.getValue().isArray()
                        && !one.getValue().isNull())
                .map(Map.Entry::getKey)
                .toList();
    }

    static boolean isId(JsonNode value) {
        return value.isTextual() && !value.textValue().isEmpty();
    }
}
