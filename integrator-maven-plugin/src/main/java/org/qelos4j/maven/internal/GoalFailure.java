package org.qelos4j.maven.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Ends a goal, with a message that tells the user what to mend. */
public final class GoalFailure extends RuntimeException {
    public static final int MOST_LISTED = 20;

    private static final long serialVersionUID = 1L;

    public GoalFailure(String message) {
        this(message, null);
    }

    public GoalFailure(String message, @Nullable Throwable cause) {
        super(Report.oneLine(message), cause);
    }

    /** Lists the first of {@code total} problems under a heading. */
    public GoalFailure(String heading, List<String> problems, int total) {
        super(Report.oneLine(heading)
                + problems.stream()
                        .limit(MOST_LISTED)
                        .map(problem -> "\n  " + Report.oneLine(problem))
                        .collect(Collectors.joining())
                + (total > MOST_LISTED ? "\n  and " + (total - MOST_LISTED) + " more" : ""));
    }

    public static GoalFailure cannot(String verb, Path path, IOException cause) {
        return new GoalFailure("Cannot " + verb + " " + path + ": " + cause, cause);
    }
}
