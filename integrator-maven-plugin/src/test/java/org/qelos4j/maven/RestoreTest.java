package org.qelos4j.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.qelos4j.maven.Goals.only;
import static org.qelos4j.maven.Goals.options;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qelos4j.maven.internal.Connection;
import org.qelos4j.maven.internal.Selection;
import org.qelos4j.maven.internal.file.Json;
import org.qelos4j.testkit.FakeBlueprint;
import org.qelos4j.testkit.FakeEntity;

class RestoreTest extends TwoTenants {
    private static final String NODES = """
            {'identifier': 'nodes', 'relations': [{'key': 'next', 'target': 'nodes'}],
             'properties': {'name': {'type': 'string', 'required': true}, 'next': {'type': 'string', 'required': %s}}}""";

    @Test
    void writesEachEntityOnceInDependencyOrder() {
        dumpShop();

        assertThat(target.restore(dump)).containsSubsequence("products: 2 of 2", "comments: 1 of 1", "3 created");

        assertThat(target.values("comments", "product"))
                .containsExactly(product(0).id());
        assertThat(target.qelos.calls().count("PUT", "/api/**")).isZero();
    }

    @Test
    void intoItsOwnTenantItUpdates() throws IOException {
        dumpShop();
        page("products", Goals.files(dump).get("entities/products/page-1.json").replace("Tea", "Mate"));

        assertThat(source.restore(dump)).contains("0 users and 0 workspaces. Entities: 0 created, 3 updated");

        assertThat(source.values("products", "name")).containsExactly("Mate", "Mug");
    }

    @Test
    void aPartFindsItsRelationsFromAnEarlierPart() {
        source.qelos.addUser("idle@example.test").memberOf("Elsewhere");
        dumpShop();

        assertThat(target.restore(options(dump, only("products"), null, false, false)))
                .contains("1 blueprints, 1 users and 1 workspaces");
        target.restore(options(dump, only("comments"), null, false, false));

        assertThat(target.values("comments", "product"))
                .containsExactly(product(0).id());
    }

    @Test
    void includeAndExcludeChooseFilesByName() {
        products(target);
        for (String name : List.of("eu.page-10", "eu.page-2", "eu.old", "us.page-1")) {
            Goals.write(dump.resolve("entities/products/" + name + ".json"), "[{'name': '" + name + "'}]");
        }

        target.restore(
                options(dump, new Selection(List.of("all"), List.of("eu, asia"), List.of("old")), null, false, false));

        assertThat(target.values("products", "name")).containsExactly("eu.page-2", "eu.page-10");
    }

    @Test
    void overrideIsMergedDeeply() {
        blueprint("""
                {'identifier': 'shops', 'properties': {'address': {'type': 'object'},
                 'tags': {'type': 'string', 'multi': true}}}""");
        page("shops", "[{'user': 'gone', 'metadata': {'address': {'city': 'Oslo', 'zip': '1'}, 'tags': ['a', 'b']}}]");
        JsonNode override =
                Goals.json("{'user': 'admin@example.test', 'metadata': {'address': {'zip': '2'}, 'tags': ['c']}}");

        target.restore(options(dump, Selection.ALL, override.toString(), false, false));

        assertThat(target.values("shops", "address")).containsExactly(Map.of("city", "Oslo", "zip", "2"));
        assertThat(target.values("shops", "tags")).containsExactly(List.of("c"));
    }

    @Test
    void replaceRewritesTheFilesWithTheNewIds() {
        dumpShop();

        target.restore(options(dump, Selection.ALL, null, true, false));

        JsonNode comment =
                Json.read(dump.resolve("entities/comments/page-1.json")).get(0);
        assertThat(comment.at("/metadata/product").asText())
                .isEqualTo(product(0).id());
        assertThat(comment.path("workspace").asText()).isEqualTo(CAFE);
        assertThat(target.restore(dump)).contains("0 created, 3 updated");
    }

    @Test
    void aDryRunCountsAndWritesNothingAnywhere() throws IOException {
        dumpShop();
        Map<String, String> before = Goals.files(dump);

        String log = target.restore(options(dump, Selection.ALL, null, true, true));

        assertThat(log).contains("Nothing was written", "2 blueprints, 1 users and 1 workspaces. Entities: 3 created");
        assertThat(target.writes()).isZero();
        assertThat(Goals.files(dump)).isEqualTo(before);
    }

    @Test
    void aFailureNamesFileEntityAndCauseAndTheRestGoesOn() {
        products(target);
        Path file = page("products", "[{'identifier': 'p1', 'metadata': {'price': 1}}, {'name': 'Tea', 'colour': 1}]");

        assertThatThrownBy(() -> target.restore(options(dump, Selection.ALL, null, true, false)))
                .hasMessageContainingAll("1 created, 0 updated, 1 failed", file + ", entity 1 (p1)", "406", "name");

        assertThat(target.log.take()).contains("Qelos will drop [colour]");
        assertThat(Json.read(file).findValuesAsText("identifier"))
                .containsExactly("p1", product(0).id());
    }

    @Test
    void aLinkToNothingIsReportedAndTheEntityIsKept() {
        blueprint(NODES.formatted(false));
        page("nodes", "[{'identifier': 'a', 'metadata': {'name': 'A', 'next': 'gone'}}]");

        assertThatThrownBy(() -> target.restore(dump))
                .hasMessageContainingAll("\"next\" points to gone", "without that link");

        assertThat(target.values("nodes", "name")).containsExactly("A");
    }

    @Test
    void aCycleOfRequiredRelationsStartsFromAStandIn() {
        blueprint(NODES.formatted(false));
        FakeBlueprint nodes = target.qelos.blueprint("nodes");
        page("nodes", "[{'identifier': 'r', 'metadata': {'name': 'Root', 'next': 'r'}}]");
        target.restore(dump);
        try (Connection connection = Connection.open(target.environment)) {
            connection.sdk().blueprints().update("nodes", Json.map(Goals.json(NODES.formatted(true))));
        }
        page("nodes", """
                [{'identifier': 'a', 'metadata': {'name': 'A', 'next': 'b'}},
                 {'identifier': 'b', 'metadata': {'name': 'B', 'next': 'a'}},
                 {'identifier': 'c', 'metadata': {'name': 'C', 'next': 'gone'}}]""");

        assertThatThrownBy(() -> target.restore(dump))
                .hasMessageContainingAll("2 created", "the required \"next\" points to gone");

        List<String> ids = nodes.entities().stream().map(FakeEntity::id).toList();
        assertThat(target.values("nodes", "next")).containsExactly(ids.get(0), ids.get(2), ids.get(1));
    }

    @Test
    void waitsOutARateLimit() {
        dumpShop();
        target.qelos.on("POST", ENTITIES).times(2).respond(429, Map.of("Retry-After", "0"), "");

        assertThat(target.restore(dump)).contains("3 created, 0 updated, 0 failed");
    }

    @Test
    void stopsWhenQelosKeepsFailing() {
        products(source).addMany(ada, 50, i -> Map.of("name", "P" + i));
        source.dump(dump);
        target.qelos.on("POST", ENTITIES).respond(503);

        assertThatThrownBy(() -> target.restore(dump)).hasMessageContainingAll("keeps failing", "5 failed");

        target.qelos.clearFaults();
        assertThat(target.restore(dump)).contains("50 created");
    }

    @Test
    void aFewEntitiesAreLookedUpInALargeTenantNotListed() {
        FakeBlueprint products = products(target);
        String id = products.add(target.admin, Map.of("name", "Old"));
        products.addMany(target.admin, 600, i -> Map.of("name", "P" + i));
        page("products", "[{'identifier': '" + id + "', 'name': 'New'}]");

        assertThat(target.restore(dump)).contains("0 created, 1 updated");

        assertThat(target.qelos.calls().count("GET", ENTITIES)).isZero();
    }

    private FakeEntity product(int index) {
        return target.qelos.blueprint("products").entities().get(index);
    }
}
