package org.qelos4j.maven.internal.restore;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.qelos4j.maven.internal.GoalFailure;
import org.qelos4j.maven.internal.Report;

/** What is wrong with the users and workspaces of a dump, gathered so that one run shows all of it. */
final class Problems {
    private static final Pattern ID = Pattern.compile("[0-9a-f]{24}");

    private final Set<String> found = new LinkedHashSet<>();
    private final Report report;

    Problems(Report report) {
        this.report = report;
    }

    void add(String place, String problem) {
        found.add(place + ": " + problem);
    }

    /** A dump has a bare id for an owner that was deleted. That is kept, but an unknown name is a mistake. */
    void unknown(String place, String kind, String reference) {
        String problem = "the " + kind + " \"" + reference + "\" is neither in Qelos nor in " + kind + "s.json";
        if (ID.matcher(reference).matches()) {
            report.warn(place + ": " + problem + ", so that id is kept as it is");
        } else {
            add(place, problem);
        }
    }

    void throwIfAny() {
        if (!found.isEmpty()) {
            throw new GoalFailure("Nothing was restored, because:", List.copyOf(found), found.size());
        }
    }
}
