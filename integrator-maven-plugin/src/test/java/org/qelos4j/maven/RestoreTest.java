package org.qelos4j.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qelos4j.maven.internal.Selection;
import org.qelos4j.maven.internal.file.Json;

class RestoreTest extends OneTenant {

    @Test
    void aSecondRunUpdates() {
        dumpShop();
        tenant.clear();

        assertThat(restore()).containsSubsequence(products + ": 2 of 2", comments + ": 1 of 1", "3 created");
        assertThat(restore()).contains("0 blueprints, 0 users and 0 workspaces. Entities: 0 created, 3 updated");

        assertThat(values(comments, "product")).containsExactly(ids(products).get(0));
    }

    @Test
    void intoItsOwnTenantItUpdates() throws IOException {
        dumpShop();
        page(
                products,
                Goals.files(dump).get("entities/" + products + "/page-1.json").replace("Tea", "Mate"));

        assertThat(restore()).contains("0 users and 0 workspaces. Entities: 0 created, 3 updated");

        assertThat(values(products, "name")).containsExactly("Mate", "Mug");
    }

    @Test
    void aPartFindsItsRelationsFromAnEarlierPart() {
        tenant.addWorkspace(tenant.unique("Elsewhere"), tenant.addUser("idle"));
        dumpShop();
        tenant.clear();

        assertThat(restore(Goals.only(products), null)).contains("1 blueprints, 1 users and 1 workspaces");
        restore(Goals.only(comments), null);

        assertThat(values(comments, "product")).containsExactly(ids(products).get(0));
    }

    @Test
    void anEntityThatWasDeletedSinceIsCreatedAgainAndRelinked() {
        dumpShop();
        admin.delete(entities(products) + "/" + ids(products).get(0));

        assertThat(restore()).contains("1 created, 2 updated");

        assertThat(values(comments, "product")).containsExactly(ids(products).get(1));
    }

    @Test
    void entitiesWithoutIdentifiersAreKnownByContentNotPosition() {
        addProducts();
        page(products, "[{'name': 'Tea', 'price': 1}]");
        restore();
        page(products, "[{'name': 'Mug'}, {'name': 'Tea', 'price': 1}]");

        assertThat(restore()).contains("1 created, 1 updated");

        assertThat(values(products, "name")).containsExactly("Tea", "Mug");
    }

    @Test
    void includeAndExcludeChooseFilesByName() {
        addProducts();
        for (String name : List.of("eu.page-10", "eu.page-2", "eu.old", "us.page-1")) {
            Goals.write(dump.resolve("entities/" + products + "/" + name + ".json"), "[{'name': '" + name + "'}]");
        }

        restore(new Selection(List.of("all"), List.of("eu, asia"), List.of("old")), null);

        assertThat(values(products, "name")).containsExactly("eu.page-2", "eu.page-10");
    }

    @Test
    void overrideIsMergedDeeply() {
        String shops = tenant.addBlueprint(
                "shops", "{'properties': {'address': {'type': 'object'}, 'tags': {'type': 'string', 'multi': true}}}");
        page(shops, "[{'user': 'gone', 'metadata': {'address': {'city': 'Oslo', 'zip': '1'}, 'tags': ['a', 'b']}}]");

        restore(
                Selection.ALL,
                "{'user': '%s', 'metadata': {'address': {'zip': '2'}, 'tags': ['c']}}"
                        .formatted(tenant.admin().username()));

        assertThat(values(shops, "address")).containsExactly("{'city':'Oslo','zip':'2'}");
        assertThat(values(shops, "tags")).containsExactly("['c']");
    }

    @Test
    void replaceRewritesTheFilesWithTheNewIds() {
        dumpShop();
        tenant.clear();

        goals.restore(Goals.options(dump, Selection.ALL, null, true, false));

        JsonNode comment = dumped("entities/" + comments + "/page-1.json").get(0);
        assertThat(comment.at("/metadata/product").asText())
                .isEqualTo(ids(products).get(0));
        assertThat(comment.path("workspace").asText()).isEqualTo(cafe);
        assertThat(restore()).contains("0 created, 3 updated");
    }

    @Test
    void aDryRunCountsAndWritesNothingAnywhere() throws IOException {
        dumpShop();
        tenant.clear();
        Map<String, String> files = Goals.files(dump);
        List<List<String>> before = contents();

        String log = goals.restore(Goals.options(dump, Selection.ALL, null, true, true));

        assertThat(log).contains("Nothing was written", "2 blueprints, 1 users and 1 workspaces. Entities: 3 created");
        assertThat(contents()).isEqualTo(before);
        assertThat(Goals.files(dump)).isEqualTo(files);
    }

    @Test
    void aFailureNamesFileEntityAndCauseAndTheRestGoesOn() {
        addProducts();
        Path file = page(products, "[{'identifier': 'p1', 'metadata': {'price': 1}}, {'name': 'Tea', 'colour': 1}]");

        assertThatThrownBy(() -> goals.restore(Goals.options(dump, Selection.ALL, null, true, false)))
                .hasMessageContainingAll("1 created, 0 updated, 1 failed", file + ", entity 1 (p1)", "406", "name");

        assertThat(goals.log.take()).contains("Qelos will drop [colour]");
        assertThat(Json.read(file).findValuesAsText("identifier"))
                .containsExactly("p1", ids(products).get(0));
    }
}
