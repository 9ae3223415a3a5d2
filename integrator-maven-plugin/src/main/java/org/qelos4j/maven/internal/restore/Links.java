package org.qelos4j.maven.internal.restore;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.qelos4j.maven.internal.file.Schema;

/**
 * An entity's properties with Qelos's ids in their relations.
 *
 * @param missing the links that are left out, because their targets are not in Qelos
 */
record Links(ObjectNode properties, List<Missing> missing) {
    record Missing(String property, String blueprint, String key) {
        @Override
        public String toString() {
            return "\"" + property + "\" points to " + key + " of \"" + blueprint + "\"";
        }
    }

    static Links of(Schema schema, Row row, IdMap ids) {
        Links links = new Links(row.properties().deepCopy(), new ArrayList<>());
        // Qelos would refuse such a null, or store a value for it.
        links.properties.properties().removeIf(one -> one.getValue().isNull() && !schema.acceptsNull(one.getKey()));
        for (String property : row.singleValuesForLists(schema)) {
            links.properties.putArray(property).add(row.properties().get(property));
        }
        schema.relations().forEach((property, target) -> links.remap(property, target, ids));
        return links;
    }

    private void remap(String property, String target, IdMap ids) {
        JsonNode value = properties.path(property);
        if (value.isArray()) {
            ArrayNode remapped = properties.putArray(property);
            for (JsonNode item : value) {
                if (Row.isId(item)) {
                    find(property, target, item.textValue(), ids).ifPresent(remapped::add);
                } else {
                    remapped.add(item);
                }
            }
            // Qelos refuses an empty list for a relation, and takes null to mean the same.
            if (value.isEmpty()) {
                properties.putNull(property);
            } else if (remapped.isEmpty()) {
                properties.remove(property);
            }
        } else if (Row.isId(value)) {
            find(property, target, value.textValue(), ids)
                    .ifPresentOrElse(id -> properties.put(property, id), () -> properties.remove(property));
        }
    }

    private Optional<String> find(String property, String target, String key, IdMap ids) {
        Optional<String> id = ids.get(target, key);
        if (id.isEmpty()) {
            missing.add(new Missing(property, target, key));
        }
        return id;
    }
}
