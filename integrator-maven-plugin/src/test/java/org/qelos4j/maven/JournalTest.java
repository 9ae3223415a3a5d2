package org.qelos4j.maven;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qelos4j.maven.internal.file.FileNames;
import org.qelos4j.testkit.Gate;

class JournalTest extends TwoTenants {
    @Test
    void aSecondRunMakesNoDuplicatesAndEachTargetHasItsOwn() {
        dumpShop();
        target.restore(dump);
        target.environment.put("QELOS_APP_URL", target.qelos.url() + "/api/");

        assertThat(target.restore(dump))
                .contains("0 blueprints, 0 users and 0 workspaces. Entities: 0 created, 3 updated");
        try (Goals third = new Goals()) {
            assertThat(third.restore(dump)).contains("3 created");
        }
        assertThat(target.restore(dump)).contains("0 created");
    }

    @Test
    void aKillAfterQelosCreatedAnEntityMakesNoDuplicate() throws Exception {
        dumpShop();
        try (Gate gate = target.qelos.on("POST", ENTITIES).times(1).holdReply()) {
            Process restore = target.fork("128m", "restore", dump, work.resolve("log"));
            try {
                gate.awaitArrivals(1, Duration.ofSeconds(60));
                assertThatThrownBy(() -> target.restore(dump)).hasMessageContaining("Another restore");
            } finally {
                restore.destroyForcibly().waitFor();
            }
        }
        assertThat(target.values("products", "name")).containsExactly("Tea");

        assertThat(target.restore(dump)).contains("an earlier run created", "2 created, 1 updated");

        assertThat(target.values("products", "name")).containsExactly("Tea", "Mug");
        assertThat(target.values("comments", "product"))
                .containsExactly(
                        target.qelos.blueprint("products").entities().get(0).id());
    }

    @Test
    void lostRepliesAreMatchedThoughQelosNormalisedTheValues() {
        blueprint("""
                {'identifier': 'events', 'properties': {'at': {'type': 'datetime'}, 'opens': {'type': 'time'},
                 'seats': {'type': 'number'}, 'done': {'type': 'boolean', 'required': true}}}""");
        String event = "{'at': '2026-01-02T05:04:05+02:00', 'opens': '9:30:00', 'seats': '20.0', 'dropped': 1}";
        page("events", "[" + String.join(",", event, event, event) + "]");
        target.qelos.on("POST", ENTITIES).times(2).breakInBody();
        assertThatThrownBy(() -> target.restore(dump)).hasMessageContaining("1 created, 0 updated, 2 failed");

        assertThat(target.restore(dump)).contains("0 created, 3 updated");

        assertThat(target.qelos.blueprint("events").entities()).hasSize(3);
    }

    @Test
    void aRequestThatNeverArrivedIsSentAgainAndTakesNoOlderTwin() {
        products(target).add(target.admin, Map.of("name", "Tea"));
        page("products", "[{'identifier': 'p1', 'name': 'Tea'}]");
        target.qelos.on("POST", ENTITIES).times(1).drop();
        assertThatThrownBy(() -> target.restore(dump)).hasMessageContaining("1 failed");
        String theirs = target.qelos.blueprint("products").add(target.admin, Map.of("name", "Theirs"));

        assertThat(target.restore(dump)).contains("1 created, 0 updated", "see [" + theirs + "]");

        assertThat(target.values("products", "name")).containsExactly("Tea", "Theirs", "Tea");
    }

    @Test
    void aWorkspaceWhoseReplyWasLostIsFoundEvenAmongNamesakes() {
        products(source).add(ada, source.qelos.addWorkspace(CAFE), Map.of("name", "Mug"));
        source.dump(dump);
        target.qelos.on("POST", "/api/workspaces").times(1).breakInBody();
        assertThatThrownBy(() -> target.restore(dump)).hasMessageContaining("cannot create the workspace");

        assertThat(target.restore(dump)).contains("0 workspaces. Entities: 0 created, 1 updated");
        assertThat(target.qelos.calls().count("POST", "/api/workspaces")).isEqualTo(2);
    }

    @Test
    void aLineThatWasCutShortIsDropped() throws IOException {
        dumpShop();
        target.restore(dump);
        String whole = Files.readString(journal());
        Files.writeString(journal(), whole.substring(0, whole.length() - 10));

        assertThat(target.restore(dump)).contains("0 created, 3 updated");

        assertThat(Files.readString(journal())).isEqualTo(whole);
    }

    @Test
    void damageOrAnotherFormatStopsTheRestore() throws IOException {
        products(target);
        page("products", "[]");
        target.restore(dump);

        Files.writeString(journal(), "{oops\n", APPEND);
        assertThatThrownBy(() -> target.restore(dump)).hasMessageContainingAll(journal() + ", line 2", "damaged");

        Files.writeString(journal(), "{\"format\":2}\n");
        assertThatThrownBy(() -> target.restore(dump)).hasMessageContaining("format 1, not 2");
    }

    @Test
    void theFormatIsTheDocumentedOne() throws IOException {
        products(target);
        page("products", "[{'identifier': 'p1', 'name': 'Tea', 'price': 2}]");

        target.restore(dump);

        String id = target.qelos.blueprint("products").entities().get(0).id();
        assertThat(FileNames.of(journal())).matches("127\\.0\\.0\\.1_" + target.qelos.port() + "-[0-9a-f]{8}\\.jsonl");
        assertThat(Files.readAllLines(journal()).stream().map(Goals::json))
                .containsExactlyElementsOf(List.of(
                        Goals.json("{'format': 1, 'target': '" + target.qelos.url() + "'}"),
                        Goals.json(
                                "{'in': 'entities/products', 'key': 'p1', 'creating': {'content': '430f0cef7dce363521915d59f869a00e'}}"),
                        Goals.json("{'in': 'entities/products', 'key': 'p1', 'id': '" + id + "'}")));
    }

    private Path journal() {
        return FileNames.list(dump.resolve(".journal")).get(0);
    }
}
