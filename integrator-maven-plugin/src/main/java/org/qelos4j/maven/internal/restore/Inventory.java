package org.qelos4j.maven.internal.restore;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.qelos4j.maven.internal.GoalFailure;
import org.qelos4j.maven.internal.Names;
import org.qelos4j.maven.internal.Report;
import org.qelos4j.maven.internal.file.Schema;

/** What a first reading of every chosen file finds, before anything is written. */
final class Inventory {
    private final Map<String, Set<String>> keys = new HashMap<>();
    private final Map<String, Set<String>> mentioned = new HashMap<>();
    private final Map<String, String> users = new LinkedHashMap<>();
    private final Map<String, String> workspaces = new LinkedHashMap<>();
    private final Map<String, Set<String>> owners = new HashMap<>();

    Inventory(Source source, List<Schema> schemas, Report report) {
        for (Schema schema : schemas) {
            Set<String> unknown = new TreeSet<>();
            Set<String> single = new TreeSet<>();
            source.forEach(schema.key(), row -> {
                add(schema, row);
                single.addAll(row.singleValuesForLists(schema));
                row.properties().fieldNames().forEachRemaining(unknown::add);
            });
            if (!single.isEmpty()) {
                report.warn(schema.key() + ": single values of the lists " + single + " become lists of one");
            }
            unknown.removeIf(schema.properties()::has);
            if (!unknown.isEmpty()) {
                report.warn("Qelos will drop " + unknown + ", which the blueprint \"" + schema.key() + "\" lacks");
            }
        }
    }

    private void add(Schema schema, Row row) {
        if (!setIn(keys, schema.key()).add(row.key())) {
            throw new GoalFailure(row.place() + ": the dump has this identifier twice. Remove one, or exclude a file");
        }
        setIn(mentioned, schema.key()).add(row.key());
        schema.relations()
                .forEach((property, target) -> setIn(mentioned, target).addAll(row.related(property)));
        String user = row.user();
        String workspace = row.workspace();
        if (user != null) {
            users.computeIfAbsent(user, first -> row.place());
        }
        if (workspace != null) {
            workspaces.computeIfAbsent(workspace, first -> row.place());
        }
        if (user != null && workspace != null) {
            owners.computeIfAbsent(Names.workspace(workspace), first -> new LinkedHashSet<>())
                    .add(user);
        }
    }

    /** The keys of a blueprint's entities. */
    Set<String> keys(String blueprint) {
        return keys.getOrDefault(blueprint, Set.of());
    }

    /** By blueprint, the keys of its entities and the ids that relations to it hold. */
    Map<String, Set<String>> mentioned() {
        return mentioned;
    }

    /** Each user that entities name, with the first place that does. */
    Map<String, String> users() {
        return users;
    }

    /** Each workspace that entities name, with the first place that does. */
    Map<String, String> workspaces() {
        return workspaces;
    }

    /** The users who own an entity in a workspace. */
    Set<String> owners(String workspace) {
        return owners.getOrDefault(Names.workspace(workspace), Set.of());
    }

    private static Set<String> setIn(Map<String, Set<String>> sets, String key) {
        return sets.computeIfAbsent(key, first -> new HashSet<>());
    }
}
