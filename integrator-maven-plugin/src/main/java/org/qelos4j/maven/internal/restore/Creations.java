package org.qelos4j.maven.internal.restore;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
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
import org.qelos4j.model.Entity;
import org.qelos4j.sdk.Entities;
import org.qelos4j.sdk.Owner;
import org.qelos4j.sdk.Property;
import org.qelos4j.sdk.QelosArgumentException;
import org.qelos4j.sdk.QelosRateLimitException;
import org.qelos4j.sdk.QelosValidationException;
import org.qelos4j.sdk.Query;

/**
 * Creates one blueprint's entities at most once each. Qelos takes neither an id nor an idempotency key, so when its
 * reply is lost, the entity has to be found again by what it is: newer than the run, and with that owner and content.
 */
final class Creations {
    private static final int MOST_SUSPECTS = 5;

    private final Entities<Map<String, Object>> entities;
    private final Schema schema;
    private final Journal.Section journal;
    private @Nullable ObjectNode baseline;

    Creations(Entities<Map<String, Object>> entities, Schema schema, Journal.Section journal) {
        this.entities = entities;
        this.schema = schema;
        this.journal = journal;
    }

    /** Returns the new entity's id. */
    String create(String key, ObjectNode properties, Owner owner) {
        ObjectNode clues = baseline().deepCopy().put("content", Fingerprint.of(schema, properties));
        owner.user().ifPresent(user -> clues.put("user", user));
        owner.workspace().ifPresent(workspace -> clues.put("workspace", workspace));
        journal.announce(key, clues);
        try {
            String id = Patience.call(() -> entities.create(Json.map(properties), owner))
                    .id();
            journal.settle(key, id);
            return id;
        } catch (QelosValidationException | QelosArgumentException | QelosRateLimitException refused) {
            journal.settle(key, null);
            throw refused;
        }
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
        try (Stream<Entity<Map<String, Object>>> all = entities.stream()) {
            all.filter(entity -> !known.contains(entity.id()) && !dumpedIds.contains(entity.id()))
                    .forEach(entity -> adopt(entity, open, suspects, report));
        }
        for (String key : open.keySet()) {
            if (!suspects.isEmpty()) {
                report.warn(schema.key() + ": an earlier run got no answer when it created " + key
                        + ", and Qelos has nothing with its content, so it is created again."
                        + " If it was edited since, it is now there twice; see " + suspects);
            }
            journal.settle(key, null);
        }
    }

    private void adopt(Entity<?> entity, Map<String, JsonNode> open, List<String> suspects, Report report) {
        List<Map.Entry<String, JsonNode>> possible = open.entrySet().stream()
                .filter(creation -> couldBe(entity, creation.getValue()))
                .toList();
        if (possible.isEmpty()) {
            return;
        }
        String content = Fingerprint.of(schema, Json.object(entity.metadata()));
        Optional<String> key = possible.stream()
                .filter(creation -> content.equals(Json.text(creation.getValue(), "content")))
                .map(Map.Entry::getKey)
                .findFirst();
        if (key.isPresent()) {
            report.info(schema.key() + ": an earlier run created " + key.get() + " as " + entity.id());
            journal.settle(key.get(), entity.id());
            open.remove(key.get());
        } else if (suspects.size() < MOST_SUSPECTS) {
            suspects.add(entity.id());
        }
    }

    private static boolean couldBe(Entity<?> entity, JsonNode clues) {
        return entity.created().toEpochMilli() >= clues.path("since").asLong()
                && !entity.id().equals(Json.text(clues, "after"))
                && (!clues.has("user") || entity.user().equals(Optional.ofNullable(Json.text(clues, "user"))))
                && (!clues.has("workspace")
                        || entity.workspace().equals(Optional.ofNullable(Json.text(clues, "workspace"))));
    }

    /** The newest entity from before this run. Its time is Qelos's own, so our clock does not matter. */
    private ObjectNode baseline() {
        if (baseline == null) {
            ObjectNode newest = Json.object();
            for (Entity<?> entity :
                    entities.list(Query.all().sortDescending(Property.CREATED).limit(1))) {
                newest.put("after", entity.id()).put("since", entity.created().toEpochMilli());
            }
            baseline = newest;
        }
        return baseline;
    }
}
