package org.qelos4j.maven;

import java.io.File;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;
import org.qelos4j.maven.internal.GoalFailure;
import org.qelos4j.maven.internal.Report;
import org.qelos4j.maven.internal.generate.Generate;

/** Makes a Java record for each blueprint file, and adds them to the project's sources. It never calls Qelos. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters
public final class GenerateMojo extends QelosMojo {
    /** The folder of blueprint files. */
    @Parameter(property = "qelos.blueprints", defaultValue = "blueprints")
    private File blueprints;

    /** The package of the records. The default is the project's group id, followed by ".blueprints". */
    @Parameter(property = "qelos.package")
    private @Nullable String packageName;

    /** The source folder to write to. */
    @Parameter(property = "qelos.outputDirectory", defaultValue = "${project.build.directory}/generated-sources/qelos")
    private File outputDirectory;

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    private MavenProject project;

    @Parameter(defaultValue = "${project.build.sourceEncoding}", readonly = true)
    private @Nullable String encoding;

    @Override
    void run(Report report) {
        String target = packageName == null ? Generate.defaultPackage(project.getGroupId()) : packageName.strip();
        new Generate(target, charset(), report).run(blueprints.toPath(), outputDirectory.toPath());
        project.addCompileSourceRoot(outputDirectory.getPath());
    }

    /** Without a declared encoding the compiler takes the platform's, and ASCII reads the same in all of those. */
    private Charset charset() {
        try {
            return encoding == null ? StandardCharsets.US_ASCII : Charset.forName(encoding);
        } catch (IllegalArgumentException e) {
            throw new GoalFailure("project.build.sourceEncoding names no known encoding: " + encoding, e);
        }
    }
}
