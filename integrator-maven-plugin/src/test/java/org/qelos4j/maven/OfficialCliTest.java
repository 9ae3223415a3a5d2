package org.qelos4j.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qelos4j.maven.internal.Selection;
import org.qelos4j.maven.internal.file.Json;
import org.qelos4j.maven.internal.restore.RestoreOptions;

/** The recorded dump has names of its own, so it needs an empty tenant. */
class OfficialCliTest extends TwoTenants {
    @Test
    void readsAndWritesWhatTheOfficialCliDoes() throws IOException {
        String recordings = System.getProperty("qelos.recordings", "");
        assumeFalse(recordings.isBlank());
        Path blueprints = Path.of(recordings, "blueprints");
        for (Map.Entry<String, String> file :
                Goals.files(Path.of(recordings, "dump")).entrySet()) {
            Files.createDirectories(dump.resolve(file.getKey()).getParent());
            Files.writeString(dump.resolve(file.getKey()), file.getValue());
        }

        target.restore(new RestoreOptions(dump, blueprints, Selection.ALL, null, false, false));
        target.dump(work.resolve("again"));
        target.pull(work.resolve("pulled"));

        Map<String, String> theirs = RoundTripTest.withoutIds(dump);
        theirs.remove("users.json");
        assertThat(RoundTripTest.withoutIds(work.resolve("again"))).containsAllEntriesOf(theirs);
        assertThat(Json.read(work.resolve("again/users.json")).findValuesAsText("username"))
                .isEqualTo(Json.read(dump.resolve("users.json")).findValuesAsText("username"));
        Path official = blueprints.resolve("products.blueprint.json");
        Path pulled = work.resolve("pulled/products.blueprint.json");
        assertThat(Json.read(pulled)).isEqualTo(Json.read(official));

        // Both tools keep the order of the fields that the server sends.
        String reply = "[" + Json.read(official) + "]";
        target.qelos.route("GET", "/api/blueprints", exchange -> exchange.respondJson(200, reply));
        target.pull(work.resolve("pulled"));
        assertThat(pulled).hasSameBinaryContentAs(official);
    }
}
