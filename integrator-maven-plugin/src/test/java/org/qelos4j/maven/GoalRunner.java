package org.qelos4j.maven;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.qelos4j.maven.internal.Connection;
import org.qelos4j.maven.internal.Report;
import org.qelos4j.maven.internal.Selection;
import org.qelos4j.maven.internal.dump.Dump;
import org.qelos4j.maven.internal.dump.Pull;
import org.qelos4j.maven.internal.restore.Restore;
import org.qelos4j.maven.internal.restore.RestoreOptions;

/** Runs the goals with an environment, and keeps what they log. */
class GoalRunner {
    final Map<String, String> environment = new HashMap<>();
    final Lines log = new Lines();

    static final class Lines extends SystemStreamLog {
        private final List<String> lines = new ArrayList<>();

        @Override
        public void info(CharSequence line) {
            lines.add("INFO " + line);
        }

        @Override
        public void warn(CharSequence line) {
            lines.add("WARN " + line);
        }

        @Override
        public void error(CharSequence line) {
            lines.add("ERROR " + line);
        }

        /** What was logged since this was last called. */
        String take() {
            String text = String.join("\n", lines);
            lines.clear();
            return text;
        }
    }

    void pull(Path folder) {
        try (Connection connection = Connection.open(environment)) {
            new Pull(connection.sdk(), new Report(log)).into(folder);
        }
    }

    void dump(Path folder, String... only) {
        try (Connection connection = Connection.open(environment)) {
            new Dump(connection.sdk(), new Report(log)).into(folder, Goals.only(only));
        }
    }

    String restore(Path folder) {
        return restore(Goals.options(folder, Selection.ALL, null, false, false));
    }

    /** Returns the log. */
    String restore(RestoreOptions options) {
        log.take();
        try (Connection connection = Connection.open(environment)) {
            new Restore(connection, options, new Report(log)).run();
        }
        return log.take();
    }
}
