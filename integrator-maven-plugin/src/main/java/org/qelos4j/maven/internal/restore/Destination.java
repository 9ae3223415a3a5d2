package org.qelos4j.maven.internal.restore;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.qelos4j.maven.internal.file.Json;
import org.qelos4j.maven.internal.file.Schema;
import org.qelos4j.model.Entity;
import org.qelos4j.sdk.Owner;
import org.qelos4j.sdk.QelosArgumentException;
import org.qelos4j.sdk.QelosSdk;
import org.qelos4j.sdk.Query;

/** Where entities are written: Qelos, or nowhere in a dry run. */
interface Destination {
    /** Returns the new entity's id. */
    String create(Schema schema, Row row, ObjectNode properties);

    void update(Schema schema, String id, Row row, ObjectNode properties);

    /** The id of any entity of a blueprint. */
    Optional<String> anyEntity(String blueprint);

    final class Nowhere implements Destination {
        @Override
        public String create(Schema schema, Row row, ObjectNode properties) {
            return row.key();
        }

        @Override
        public void update(Schema schema, String id, Row row, ObjectNode properties) {}

        @Override
        public Optional<String> anyEntity(String blueprint) {
            return Optional.empty();
        }
    }

    final class Qelos implements Destination {
        private final QelosSdk sdk;
        private final Journal journal;
        private final Users users;
        private final Workspaces workspaces;
        private final Map<String, Creations> creations = new HashMap<>();
        private final Map<String, String> examples = new HashMap<>();

        Qelos(QelosSdk sdk, Journal journal, Users users, Workspaces workspaces) {
            this.sdk = sdk;
            this.journal = journal;
            this.users = users;
            this.workspaces = workspaces;
        }

        @Override
        public String create(Schema schema, Row row, ObjectNode properties) {
            return creations
                    .computeIfAbsent(
                            schema.key(), key -> new Creations(sdk.entities(key), schema, journal.entities(key)))
                    .create(row.key(), properties, owner(row));
        }

        @Override
        public void update(Schema schema, String id, Row row, ObjectNode properties) {
            Entity<?> updated = Patience.call(() -> sdk.entities(schema.key()).update(id, Json.map(properties)));
            Owner owner = owner(row);
            if ((owner.user().isPresent() && !owner.user().equals(updated.user()))
                    || (owner.workspace().isPresent() && !owner.workspace().equals(updated.workspace()))) {
                throw new QelosArgumentException("its properties were updated, but it has another owner in Qelos,"
                        + " which cannot move an entity");
            }
        }

        @Override
        public Optional<String> anyEntity(String blueprint) {
            if (!examples.containsKey(blueprint)) {
                for (Entity<?> entity : sdk.entities(blueprint).list(Query.all().limit(1))) {
                    examples.put(blueprint, entity.id());
                }
            }
            return Optional.ofNullable(examples.get(blueprint));
        }

        private Owner owner(Row row) {
            String user = row.user();
            String workspace = row.workspace();
            return Owner.of(user == null ? null : users.id(user), workspace == null ? null : workspaces.id(workspace));
        }
    }
}
