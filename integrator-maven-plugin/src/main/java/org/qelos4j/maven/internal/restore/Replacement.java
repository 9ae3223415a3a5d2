package org.qelos4j.maven.internal.restore;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import org.qelos4j.maven.internal.Report;
import org.qelos4j.maven.internal.dump.EntityFormat;
import org.qelos4j.maven.internal.file.Json;
import org.qelos4j.sdk.QelosSdk;

/** Rewrites the restored files with what Qelos now has. An entity that failed stays as it was. */
record Replacement(QelosSdk sdk, Source source, IdMap ids, Tally tally, Report report) {
    void run() {
        EntityFormat format = new EntityFormat(sdk.admin().users(), sdk.admin().workspaces());
        for (String blueprint : source.blueprints()) {
            for (Path file : source.files(blueprint)) {
                List<ObjectNode> entities = source.read(file).stream()
                        .map(row -> current(blueprint, row, format))
                        .toList();
                Json.write(file, entities);
                report.info("Replaced " + file);
            }
        }
    }

    private ObjectNode current(String blueprint, Row row, EntityFormat format) {
        return ids.get(blueprint, row.key())
                .filter(id -> !tally.hasFailed(blueprint, row.key()))
                .flatMap(sdk.entities(blueprint)::find)
                .map(format::of)
                .orElse(row.asDumped());
    }
}
