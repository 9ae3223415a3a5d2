package org.qelos4j.maven.internal.restore;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qelos4j.model.Entity;
import org.qelos4j.sdk.Entities;
import org.qelos4j.sdk.QelosArgumentException;

/** The id that each of a dump's entities has in Qelos, for those that are there. */
final class IdMap {
    /** About how many entities can be listed in the time that it takes to look one up. */
    private static final int LISTED_PER_LOOK_UP = 50;

    private final Map<String, Map<String, String>> ids = new HashMap<>();

    /** Finds which of these keys Qelos has, under the id that the journal gives or else under their own. */
    void load(String blueprint, Set<String> keys, Entities<Map<String, Object>> entities, Journal.Section journal) {
        Set<String> existing =
                existing(keys.stream().flatMap(key -> candidates(key, journal)).collect(Collectors.toSet()), entities);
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

    private static Set<String> existing(Set<String> wanted, Entities<Map<String, Object>> entities) {
        if (wanted.isEmpty()) {
            return new HashSet<>();
        } else if (entities.count() > (long) wanted.size() * LISTED_PER_LOOK_UP) {
            return wanted.stream().filter(id -> exists(id, entities)).collect(Collectors.toSet());
        }
        try (Stream<Entity<Map<String, Object>>> all = entities.stream()) {
            return all.map(Entity::id).filter(wanted::contains).collect(Collectors.toSet());
        }
    }

    private static boolean exists(String id, Entities<?> entities) {
        try {
            return entities.find(id).isPresent();
        } catch (QelosArgumentException noEntityHasSuchAnId) {
            return false;
        }
    }
}
