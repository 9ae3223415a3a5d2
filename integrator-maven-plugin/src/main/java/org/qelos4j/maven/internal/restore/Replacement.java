package org.qelos4j.maven.internal.restore;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import org.qelos4j.maven.internal.Report;
import org.qelos4j.maven.internal.dump.EntityFormat;
import org.qelos4j.maven.internal.file.Json;
import org.qelos4j.maven.internal.file.Schema;
import org.qelos4j.maven.internal.stored.Api;
import org.qelos4j.maven.internal.stored.StoredBlueprint;
import org.qelos4j.sdk.QelosSdk;

/** Rewrites the restored files with what Qelos now has. An entity that failed stays as it was. */
record Replacement(QelosSdk sdk, Source source, Schemas schemas, IdMap ids, Tally tally, Report report) {
    void run() {
        EntityFormat format = new EntityFormat(new Api(sdk).users(), new Api(sdk).workspaces());
        for (Schema schema : schemas.inOrder()) {
            for (Path file : source.files(schema.key())) {
                List<ObjectNode> entities = source.read(file).stream()
                        .map(row -> current(schema, row, format))
                        .toList();
                Json.write(file, entities);
                report.info("Replaced " + file);
            }
        }
    }

    private ObjectNode current(Schema schema, Row row, EntityFormat format) {
        return ids.get(schema.key(), row.key())
                .filter(id -> !tally.hasFailed(schema.key(), row.key()))
                .flatMap(StoredBlueprint.of(sdk, schema)::find)
                .map(format::of)
                .orElse(row.asDumped());
    }
}
