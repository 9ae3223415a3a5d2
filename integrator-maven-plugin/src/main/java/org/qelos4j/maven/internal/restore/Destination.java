package org.qelos4j.maven.internal.restore;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.qelos4j.maven.internal.file.Schema;

/** Where entities are written: Qelos, or nowhere in a dry run. */
interface Destination {
    /** An entity's id, and how what was stored differs from what was sent. */
    record Written(String id, List<String> differences) {}

    Written create(Schema schema, Row row, ObjectNode properties);

    Written update(Schema schema, String id, Row row, ObjectNode properties);

    /** The id of any entity of a blueprint. */
    Optional<String> anyEntity(String blueprint);

    final class Nowhere implements Destination {
        @Override
        public Written create(Schema schema, Row row, ObjectNode properties) {
            return new Written(row.key(), List.of());
        }

        @Override
        public Written update(Schema schema, String id, Row row, ObjectNode properties) {
            return new Written(id, List.of());
        }

        @Override
        public Optional<String> anyEntity(String blueprint) {
            return Optional.empty();
        }
    }
}
