package org.qelos4j.maven;

import java.io.File;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.qelos4j.maven.internal.Connection;
import org.qelos4j.maven.internal.Report;
import org.qelos4j.maven.internal.Selection;
import org.qelos4j.maven.internal.dump.Dump;

/** Writes the tenant's users, workspaces and entities to a folder. */
@Mojo(name = "dump", requiresProject = false, aggregator = true, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters
public final class DumpMojo extends QelosMojo {
    /** The dump folder. */
    @Parameter(property = "qelos.path", defaultValue = "dump")
    private File path;

    /** The identifiers of the blueprints whose entities to dump. The default is all of them. */
    @Parameter(property = "qelos.only")
    private List<String> only = List.of();

    @Override
    void run(Report report) {
        try (Connection qelos = Connection.open(System.getenv())) {
            new Dump(qelos.sdk(), report).into(path.toPath(), new Selection(only, List.of(), List.of()));
        }
    }
}
