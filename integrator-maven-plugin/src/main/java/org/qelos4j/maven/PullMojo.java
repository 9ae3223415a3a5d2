package org.qelos4j.maven;

import java.io.File;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.qelos4j.maven.internal.Connection;
import org.qelos4j.maven.internal.Report;
import org.qelos4j.maven.internal.dump.Pull;

/** Writes each of the tenant's blueprints to a {@code *.blueprint.json} file. */
@Mojo(name = "pull", requiresProject = false, aggregator = true, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters
public final class PullMojo extends QelosMojo {
    /** The folder to write the blueprint files to. */
    @Parameter(property = "qelos.blueprints", defaultValue = "blueprints")
    private File blueprints;

    @Override
    void run(Report report) {
        try (Connection qelos = Connection.open(System.getenv())) {
            new Pull(qelos.sdk(), report).into(blueprints.toPath());
        }
    }
}
