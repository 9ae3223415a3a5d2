package org.qelos4j.maven.internal.restore;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qelos4j.maven.internal.Report;
import org.qelos4j.maven.internal.file.Json;
import org.qelos4j.maven.internal.file.Schema;
import org.qelos4j.maven.internal.stored.StoredBlueprint;
import org.qelos4j.sdk.QelosException;

/**
 * Creates one blueprint's entities at most once each. Qelos takes neither an id nor an idempotency key, so when its
 * reply is lost, the entity has to be found again by what it is: newer than the run, and with that owner and content.
 */
final class Creations {
    private static final int MOST_SUSPECTS = 5;

    private final StoredBlueprint entities;
    private final Schema schema;
    private final Journal.Section journal;
    private @Nullable ObjectNode baseline;

    Creations(StoredBlueprint entities, Schema schema, Journal.Section journal) {
        this.entities = entities;
        this.schema = schema;
        this.journal = journal;
    }

    /** Creates an entity through {@code writer}, and returns it as it is stored. */
    ObjectNode create(String key, ObjectNode properties, ObjectNode owner, StoredBlueprint writer) {
        String content = Fingerprint.of(schema, withDefaults(properties));
        journal.announce(key, baseline().deepCopy().put("content", content).setAll(owner));
        try {
            ObjectNode created =
                    Patience.call(() -> writer.create(owner.deepCopy().set("metadata", properties)));
            journal.settle(key, created.path("identifier").asText());
            return created;
        } catch (QelosException e) {
            if (Tally.isRefusal(e)) {
                journal.settle(key, null);
            }
            throw e;
        }
    }

    /** Qelos stores false for a required boolean that has no value. */
    private ObjectNode withDefaults(ObjectNode properties) {
        ObjectNode expected = properties.deepCopy();
        schema.properties().forEachEntry((name, rules) -> {
            if (rules.path("type").asText().equals("boolean") && schema.isRequired(name) && !expected.has(name)) {
                expected.put(name, false);
            }
        });
        return expected;
    }

    /**
     * Settles what earlier runs left unanswered.
     *
     * @param dumpedIds ids that the dump itself has, which cannot be new
     */
    void recover(Set<String> dumpedIds, Report report) {
        Map<String, JsonNode> open = new LinkedHashMap<>(journal.unanswered());
        if (open.isEmpty()) {
            return;
        }
        Set<String> known = new HashSet<>(journal.ids());
        List<String> suspects = new ArrayList<>();
        known.addAll(dumpedIds);
        try (Stream<ObjectNode> all = entities.entities()) {
            all.filter(entity -> !known.contains(entity.path("identifier").asText()))
                    .forEach(entity -> adopt(entity, open, suspects, report));
        }
        for (String key : open.keySet()) {
            if (schema.obstacleToListing().isPresent()) {
                report.warn(schema.key() + ": an earlier run got no answer when it created " + key + ". "
                        + schema.obstacleToListing().get() + ", so it is created again, and may be there twice");
            } else if (!suspects.isEmpty()) {
                report.warn(schema.key() + ": an earlier run got no answer when it created " + key
                        + ", and Qelos has nothing with its content, so it is created again."
                        + " If it was edited since, it is now there twice; see " + suspects);
            }
            journal.settle(key, null);
        }
    }

    private void adopt(JsonNode entity, Map<String, JsonNode> open, List<String> suspects, Report report) {
        List<Map.Entry<String, JsonNode>> possible = open.entrySet().stream()
                .filter(creation -> couldBe(entity, creation.getValue()))
                .toList();
        if (possible.isEmpty()) {
            return;
        }
        String id = entity.path("identifier").asText();
        String content = Fingerprint.of(schema, entity.path("metadata"));
        Optional<String> key = possible.stream()
                .filter(creation -> content.equals(Json.text(creation.getValue(), "content")))
                .map(Map.Entry::getKey)
                .findFirst();
        if (key.isPresent()) {
            report.info(schema.key() + ": an earlier run created " + key.get() + " as " + id);
            journal.settle(key.get(), id);
            open.remove(key.get());
        } else if (suspects.size() < MOST_SUSPECTS) {
            suspects.add(id);
        }
    }

    private static boolean couldBe(JsonNode entity, JsonNode clues) {
        return created(entity) >= clues.path("since").asLong()
                && !entity.path("identifier").equals(clues.path("after"))
                && Stream.of("user", "workspace")
                        .allMatch(owner -> !clues.has(owner) || clues.get(owner).equals(entity.path(owner)));
    }

    private static long created(JsonNode entity) {
        return entity.hasNonNull("created")
                ? Instant.parse(entity.get("created").asText()).toEpochMilli()
                : 0;
    }

    /** The newest entity from before this run. Its time is Qelos's own, so our clock does not matter. */
    private ObjectNode baseline() {
        if (baseline == null) {
            ObjectNode newest = Json.object();
            entities.newest()
                    .ifPresent(entity -> newest.put(
                                    "after", entity.path("identifier").asText())
                            .put("since", created(entity)));
            baseline = newest;
        }
        return baseline;
    }
}
