package org.qelos4j.maven.internal.restore;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.qelos4j.maven.internal.GoalFailure;
import org.qelos4j.maven.internal.Report;
import org.qelos4j.sdk.QelosArgumentException;
import org.qelos4j.sdk.QelosException;

/** How each write ended. One that fails stops nothing, unless Qelos itself keeps failing. */
final class Tally {
    private static final int MOST_OUTAGES_IN_A_ROW = 5;

    private final Report report;
    private final List<String> firstFailures = new ArrayList<>();
    private final Map<String, Set<String>> failedKeys = new HashMap<>();
    private int created;
    private int updated;
    private int failed;
    private int problems;
    private int outagesInARow;

    Tally(Report report) {
        this.report = report;
    }

    /** Whether Qelos, or a check before the call, surely wrote nothing. */
    static boolean isRefusal(QelosException e) {
        return e instanceof QelosArgumentException || e.status() / 100 == 4;
    }

    void attempt(Runnable write, Consumer<QelosException> onFailure) {
        try {
            write.run();
            outagesInARow = 0;
        } catch (QelosException e) {
            onFailure.accept(e);
            // Qelos answers 403 at a plan's limit and 500 to some bad data, which says nothing of the next write.
            boolean aboutThisWrite = e.status() == 500 || (isRefusal(e) && e.status() != 401 && e.status() != 429);
            outagesInARow = aboutThisWrite ? 0 : outagesInARow + 1;
            if (outagesInARow == MOST_OUTAGES_IN_A_ROW) {
                throw failure("The restore stopped, because Qelos keeps failing. Run it again to go on.");
            }
        }
    }

    void written(boolean isNew) {
        if (isNew) {
            created++;
        } else {
            updated++;
        }
    }

    void failed(String blueprint, Row row, String cause) {
        problem(row.place() + ": " + cause);
        failed++;
        failedKeys.computeIfAbsent(blueprint, first -> new HashSet<>()).add(row.key());
    }

    /** Logs something that makes the restore incomplete. */
    void problem(String text) {
        report.error(text);
        problems++;
        if (firstFailures.size() < GoalFailure.MOST_LISTED) {
            firstFailures.add(text);
        }
    }

    boolean hasFailed(String blueprint, String key) {
        return failedKeys.getOrDefault(blueprint, Set.of()).contains(key);
    }

    boolean anyFailed() {
        return problems > 0;
    }

    GoalFailure failure(String heading) {
        return new GoalFailure(heading + " Entities: " + counts() + ".", firstFailures, problems);
    }

    String counts() {
        return created + " created, " + updated + " updated, " + failed + " failed";
    }
}
