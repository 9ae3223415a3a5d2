package org.qelos4j.maven.internal.restore;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.qelos4j.maven.internal.GoalFailure;
import org.qelos4j.maven.internal.Report;
import org.qelos4j.maven.internal.file.BlueprintFiles;
import org.qelos4j.maven.internal.file.Schema;
import org.qelos4j.maven.internal.stored.Api;
import org.qelos4j.sdk.QelosSdk;

/** The blueprints to restore into: Qelos's own, and from files those that it lacks. */
final class Schemas {
    private final Map<String, Schema> inQelos = new HashMap<>();
    private final List<Schema> ordered = new ArrayList<>();
    private final Set<String> failed = new HashSet<>();

    Schemas(QelosSdk sdk, Source source, List<Path> folders, Report report) {
        new Api(sdk).blueprints().forEach(schema -> inQelos.put(schema.key(), schema));
        Map<String, Schema> known = new HashMap<>(inQelos);
        for (Path folder : folders) {
            if (!known.keySet().containsAll(source.blueprints())) {
                BlueprintFiles.read(folder, report).forEach(known::putIfAbsent);
            }
        }
        Map<String, Schema> waiting = new TreeMap<>();
        for (String key : source.blueprints()) {
            Schema schema = known.get(key);
            if (schema != null) {
                waiting.put(key, schema);
            } else if (!source.files(key).isEmpty()) {
                throw new GoalFailure("Qelos has no blueprint \"" + key + "\", and no file in " + folders
                        + " defines it. Create it, or leave it out with qelos.only");
            }
        }
        while (!waiting.isEmpty()) {
            Schema next = next(waiting);
            ordered.add(next);
            waiting.remove(next.key());
        }
    }

    /** Each blueprint after those that it points to, as far as cycles allow. */
    List<Schema> inOrder() {
        return ordered;
    }

    /** A blueprint that Qelos had before this run. */
    Optional<Schema> inQelos(String key) {
        return Optional.ofNullable(inQelos.get(key));
    }

    List<Schema> missing() {
        return ordered.stream()
                .filter(schema -> !inQelos.containsKey(schema.key()))
                .toList();
    }

    void markFailed(Schema schema) {
        failed.add(schema.key());
    }

    /** Whether it could not be created. */
    boolean hasFailed(Schema schema) {
        return failed.contains(schema.key());
    }

    /** The required relations whose targets may have to be written later than the entity itself. */
    List<String> requiredInCycle(Schema schema) {
        List<String> keys = ordered.stream().map(Schema::key).toList();
        return schema.relations().entrySet().stream()
                .filter(relation -> keys.indexOf(relation.getValue()) >= keys.indexOf(schema.key()))
                .map(Map.Entry::getKey)
                .filter(schema::isRequired)
                .toList();
    }

    /** A cycle is broken at an optional relation if it has one, since that can be left out for a while. */
    private static Schema next(Map<String, Schema> waiting) {
        for (boolean requiredOnly : List.of(false, true)) {
            for (Schema schema : waiting.values()) {
                if (awaited(schema, waiting, requiredOnly).isEmpty()) {
                    return schema;
                }
            }
        }
        Schema inCycle = waiting.values().iterator().next();
        Set<String> seen = new HashSet<>();
        while (seen.add(inCycle.key())) {
            inCycle = awaited(inCycle, waiting, true).orElseThrow();
        }
        return inCycle;
    }

    private static Optional<Schema> awaited(Schema schema, Map<String, Schema> waiting, boolean requiredOnly) {
        return schema.relations().entrySet().stream()
                .filter(relation -> !requiredOnly || schema.isRequired(relation.getKey()))
                .map(Map.Entry::getValue)
                .filter(target -> !target.equals(schema.key()))
                .flatMap(target -> Optional.ofNullable(waiting.get(target)).stream())
                .findFirst();
    }
}
