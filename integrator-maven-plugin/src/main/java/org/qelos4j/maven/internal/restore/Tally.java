package org.qelos4j.maven.internal.restore;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qelos4j.maven.internal.GoalFailure;
import org.qelos4j.maven.internal.Report;

/** How each entity ended. */
final class Tally {
    private final Report report;
    private final List<String> firstFailures = new ArrayList<>();
    private final Map<String, Set<String>> failedKeys = new HashMap<>();
    private int created;
    private int updated;
    private int failed;

    Tally(Report report) {
        this.report = report;
    }

    void written(boolean isNew) {
        if (isNew) {
            created++;
        } else {
            updated++;
        }
    }

    void failed(String blueprint, Row row, String cause) {
        String failure = row.place() + ": " + cause;
        report.error(failure);
        failed++;
        failedKeys.computeIfAbsent(blueprint, first -> new HashSet<>()).add(row.key());
        if (firstFailures.size() < GoalFailure.MOST_LISTED) {
            firstFailures.add(failure);
        }
    }

    boolean hasFailed(String blueprint, String key) {
        return failedKeys.getOrDefault(blueprint, Set.of()).contains(key);
    }

    boolean anyFailed() {
        return failed > 0;
    }

    GoalFailure failure(String heading) {
        return new GoalFailure(heading + " Entities: " + counts() + ".", firstFailures, failed);
    }

    String counts() {
        return created + " created, " + updated + " updated, " + failed + " failed";
    }
}
