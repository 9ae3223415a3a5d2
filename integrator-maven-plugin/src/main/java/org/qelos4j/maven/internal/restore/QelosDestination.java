package org.qelos4j.maven.internal.restore;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.qelos4j.maven.internal.Connection;
import org.qelos4j.maven.internal.Report;
import org.qelos4j.maven.internal.file.Json;
import org.qelos4j.maven.internal.file.Schema;
import org.qelos4j.maven.internal.stored.StoredBlueprint;
import org.qelos4j.sdk.QelosArgumentException;
import org.qelos4j.sdk.QelosSdk;

/** Writes entities to Qelos with their owners, and compares each reply with what was sent. */
final class QelosDestination implements Destination {
    private static final List<String> OWNERS = List.of("user", "workspace");

    private final Connection connection;
    private final Schemas schemas;
    private final Journal journal;
    private final Users users;
    private final Workspaces workspaces;
    private final Report report;
    private final Map<String, Creations> creations = new HashMap<>();
    private final Map<String, String> examples = new HashMap<>();
    private final Set<String> warnings = new HashSet<>();

    QelosDestination(
            Connection connection,
            Schemas schemas,
            Journal journal,
            Users users,
            Workspaces workspaces,
            Report report) {
        this.connection = connection;
        this.schemas = schemas;
        this.journal = journal;
        this.users = users;
        this.workspaces = workspaces;
        this.report = report;
    }

    @Override
    public Written create(Schema schema, Row row, ObjectNode properties) {
        ObjectNode owner = owner(row);
        for (String field : OWNERS) {
            if (owner.has(field) && !schema.isList(field) && wouldFillProperty(schema, properties, field)) {
                throw new QelosArgumentException("it has no value for the property \"" + field
                        + "\", so Qelos would store its owner's id there. Give it a value");
            }
        }
        QelosSdk writer = owner.has("workspace") ? connection.sdk() : connection.sdkWithoutWorkspace();
        ObjectNode stored = creations
                .computeIfAbsent(schema.key(), key -> new Creations(stored(schema), schema, journal.entities(key)))
                .create(row.key(), properties, owner, StoredBlueprint.of(writer, schema));
        examples.putIfAbsent(schema.key(), stored.path("identifier").asText());
        if (!owner.has("user")) {
            warnOnce(schema, "entities with no user now belong to the admin");
        }
        for (Map.Entry<String, JsonNode> value : stored.path("metadata").properties()) {
            if (!properties.has(value.getKey()) && !Differences.isNothing(value.getValue())) {
                warnOnce(schema, "Qelos gave \"" + value.getKey() + "\" a value in entities that had none");
            }
        }
        return compared(schema, row, properties, stored);
    }

    @Override
    public Written update(Schema schema, String id, Row row, ObjectNode properties) {
        ObjectNode body = owner(row);
        OWNERS.stream()
                .filter(field -> wouldFillProperty(schema, properties, field))
                .forEach(body::remove);
        body.set("metadata", properties);
        return compared(
                schema, row, properties, Patience.call(() -> stored(schema).update(id, body)));
    }

    @Override
    public Optional<String> anyEntity(String blueprint) {
        if (!examples.containsKey(blueprint)) {
            schemas.inQelos(blueprint)
                    .flatMap(schema -> stored(schema).newest())
                    .ifPresent(entity ->
                            examples.put(blueprint, entity.path("identifier").asText()));
        }
        return Optional.ofNullable(examples.get(blueprint));
    }

    private Written compared(Schema schema, Row row, ObjectNode properties, ObjectNode stored) {
        ObjectNode meant = properties.deepCopy();
        // A null is seldom sent, but a value that stays in its place is a difference.
        row.properties()
                .propertyStream()
                .filter(property -> property.getValue().isNull() && !schema.isMapped(property.getKey()))
                .forEach(property -> meant.putIfAbsent(property.getKey(), property.getValue()));
        List<String> differences = new ArrayList<>(Differences.ofFields(owner(row), stored));
        differences.addAll(Differences.ofProperties(schema, meant, stored.path("metadata")));
        if (row.workspace() == null && row.isFromQelos() && stored.hasNonNull("workspace")) {
            differences.add("it is in the workspace " + stored.get("workspace")
                    + " and not in none, which takes deleting it and restoring again");
        }
        return new Written(stored.path("identifier").asText(), differences);
    }

    /** Qelos reads a field beside {@code metadata} as the property of that name too. */
    private static boolean wouldFillProperty(Schema schema, ObjectNode properties, String field) {
        return schema.properties().has(field) && !properties.has(field);
    }

    private ObjectNode owner(Row row) {
        ObjectNode owner = Json.object();
        Optional.ofNullable(row.user()).ifPresent(user -> owner.put("user", users.id(user)));
        Optional.ofNullable(row.workspace()).ifPresent(name -> owner.put("workspace", workspaces.id(name)));
        return owner;
    }

    private StoredBlueprint stored(Schema schema) {
        return StoredBlueprint.of(connection.sdk(), schema);
    }

    private void warnOnce(Schema schema, String warning) {
        String line = schema.key() + ": " + warning;
        if (warnings.add(line)) {
            report.warn(line);
        }
    }
}
