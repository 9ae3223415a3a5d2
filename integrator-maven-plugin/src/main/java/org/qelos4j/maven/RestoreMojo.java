package org.qelos4j.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.qelos4j.maven.internal.Connection;
import org.qelos4j.maven.internal.GoalFailure;
import org.qelos4j.maven.internal.Report;
import org.qelos4j.maven.internal.Selection;
import org.qelos4j.maven.internal.restore.Restore;
import org.qelos4j.maven.internal.restore.RestoreOptions;

/** Writes a dump into Qelos. It can be run again, also after it was killed, without making duplicates. */
@Mojo(name = "restore", requiresProject = false, aggregator = true, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters
public final class RestoreMojo extends QelosMojo {
    /** The dump folder. */
    @Parameter(property = "qelos.path", defaultValue = "dump")
    private File path;

    /** The identifiers of the blueprints whose entities to restore. The default is all of them. */
    @Parameter(property = "qelos.only")
    private List<String> only = List.of();

    /** Restores only the files of entities whose name contains one of these. */
    @Parameter(property = "qelos.include")
    private List<String> include = List.of();

    /** Skips the files of entities whose name contains one of these. */
    @Parameter(property = "qelos.exclude")
    private List<String> exclude = List.of();

    /** A JSON object with any of user, workspace and metadata, which is merged deeply into each entity. */
    @Parameter(property = "qelos.override")
    private @Nullable String override;

    /** Rewrites the restored files with the entities as Qelos now has them, new identifiers included. */
    @Parameter(property = "qelos.replace", defaultValue = "false")
    private String replace;

    /** Checks the dump and counts what would change, but writes nothing. */
    @Parameter(property = "qelos.dryRun", defaultValue = "false")
    private String dryRun;

    /** A folder of blueprint files, used for a blueprint that is neither in Qelos nor defined in the dump. */
    @Parameter(property = "qelos.blueprints", defaultValue = "blueprints")
    private File blueprints;

    @Override
    void run(Report report) {
        RestoreOptions options = new RestoreOptions(
                path.toPath(),
                blueprintFolder(),
                new Selection(only, include, exclude),
                override,
                Flags.parse("qelos.replace", replace),
                Flags.parse("qelos.dryRun", dryRun));
        try (Connection qelos = Connection.open(System.getenv())) {
            new Restore(qelos, options, report).run();
        }
    }

    /** Someone who lists identifiers here must not get a restore of everything. */
    private Path blueprintFolder() {
        if (!blueprints.isDirectory() && !blueprints.getName().equals("blueprints")) {
            throw new GoalFailure("qelos.blueprints names a folder, and " + blueprints
                    + " is none. To restore some blueprints, list them in qelos.only");
        }
        return blueprints.toPath();
    }
}
