package org.qelos4j.maven.internal.restore;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qelos4j.maven.internal.file.Schema;
import org.qelos4j.maven.internal.stored.StoredBlueprint;

/** The id that each of a dump's entities has in Qelos, for those that are there. */
final class IdMap {
    /** About how many entities can be listed in the time that it takes to look one up. */
    private static final int LISTED_PER_LOOK_UP = 50;

    private final Map<String, Map<String, String>> ids = new HashMap<>();

    /** Finds which of these keys Qelos has, under the id that the journal gives or else under their own. */
    void load(Schema schema, Set<String> keys, StoredBlueprint stored, long count, Journal.Section journal) {
        String blueprint = schema.key();
        Set<String> wanted =
                keys.stream().flatMap(key -> candidates(key, journal)).collect(Collectors.toSet());
        Set<String> existing = existing(wanted, schema, stored, count);
        for (String key : keys) {
            candidates(key, journal).filter(existing::contains).findFirst().ifPresent(id -> put(blueprint, key, id));
        }
    }

    Optional<String> get(String blueprint, String key) {
        return Optional.ofNullable(ids.getOrDefault(blueprint, Map.of()).get(key));
    }

    void put(String blueprint, String key, String id) {
        ids.computeIfAbsent(blueprint, first -> new HashMap<>()).put(key, id);
    }

    private static Stream<String> candidates(String key, Journal.Section journal) {
        return Stream.concat(journal.id(key).stream(), Stream.of(key));
    }

    private static Set<String> existing(Set<String> wanted, Schema schema, StoredBlueprint stored, long count) {
        if (wanted.isEmpty() || count == 0) {
            return Set.of();
        }
        if (count <= (long) wanted.size() * LISTED_PER_LOOK_UP
                && schema.obstacleToListing().isEmpty()) {
            Set<String> listed = new HashSet<>();
            try (Stream<ObjectNode> all = stored.entities()) {
                all.forEach(entity -> listed.add(entity.path("identifier").asText()));
            }
            // Whatever a short list lacks would be created a second time.
            if (listed.size() >= count) {
                return listed;
            }
        }
        return wanted.stream().filter(id -> stored.find(id).isPresent()).collect(Collectors.toSet());
    }
}
