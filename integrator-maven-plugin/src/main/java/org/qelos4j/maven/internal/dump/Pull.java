package org.qelos4j.maven.internal.dump;

import java.nio.file.Path;
import java.util.List;
import org.qelos4j.maven.internal.Report;
import org.qelos4j.maven.internal.file.BlueprintFiles;
import org.qelos4j.maven.internal.file.Schema;
import org.qelos4j.maven.internal.stored.Api;
import org.qelos4j.sdk.QelosSdk;

/** The {@code pull} goal. */
public record Pull(QelosSdk sdk, Report report) {
    public void into(Path folder) {
        List<Schema> blueprints = new Api(sdk).blueprints();
        BlueprintFiles.write(folder, blueprints);
        report.info("Pulled " + blueprints.size() + " blueprints into " + folder);
    }
}
