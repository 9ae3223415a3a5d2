package org.qelos4j.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.qelos4j.maven.internal.file.Json;
import org.qelos4j.sdk.QelosException;
import org.qelos4j.testkit.FakeBlueprint;

/** What needs a fault, many entities, or keys that a test cannot make its own. */
class DumpOnStandInTest extends TwoTenants {
    @Test
    void writesPagesOfAThousandWithNamesInPlaceOfIds() {
        products(source).addMany(ada, 1001, i -> Map.of("name", "P" + i));

        source.dump(dump);

        assertThat(Json.read(dump.resolve("entities/products/page-1.json"))).hasSize(1000);
        JsonNode last = Json.read(dump.resolve("entities/products/page-2.json")).get(0);
        assertThat(last.path("user").asText()).isEqualTo("ada@example.test");
        assertThat(last.path("workspace").asText()).isEqualTo(CAFE);
    }

    @Test
    void oneThatFailsLeavesTheLastAsItWas() throws IOException {
        dumpShop();
        Map<String, String> before = Goals.files(dump);
        source.qelos.addUser("new@example.test");
        source.qelos.blueprint("comments").add(ada, Map.of("name", "New"));
        source.qelos.on("GET", "/api/blueprints/products/entities").respond(500);

        assertThatThrownBy(() -> source.dump(dump)).isInstanceOf(QelosException.class);

        assertThat(Goals.files(dump)).isEqualTo(before);
    }

    @Test
    void holdsNoSecretEvenIfQelosSendsOne() throws IOException {
        source.qelos.route("GET", "/api/users", exchange -> exchange.respondJson(200, """
                [{"_id": "1", "username": "eve", "password": "hush", "salt": "hush", "tokens": ["hush"]}]"""));

        source.dump(dump);

        assertThat(Goals.files(dump).toString())
                .contains("eve")
                .doesNotContain("hush", source.environment.get("QELOS_API_TOKEN"));
    }

    @Test
    void aBlueprintsNameStaysInsideTheFolderAndComesBack() throws IOException {
        List<String> keys = List.of("../../out", "a/b", "c\\d", ".hidden", "100%41", "con", "מוצרים");
        for (String key : keys) {
            source.qelos
                    .addBlueprint(key)
                    .required("name", FakeBlueprint.Type.STRING)
                    .add(ada, Map.of("name", key));
        }

        source.dump(dump);
        source.pull(dump.resolve("pulled"));
        target.restore(dump);

        assertThat(Goals.files(work).keySet())
                .allMatch(path -> path.startsWith("dump/"))
                .contains("dump/entities/%2E.%2F..%2Fout/page-1.json", "dump/pulled/a%2Fb.blueprint.json");
        assertThat(keys)
                .allSatisfy(key -> assertThat(target.values(key, "name")).containsExactly(key));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void blueprintsThatDifferInCaseAreRefusedOnlyIfTheyWouldShareAFile() throws IOException {
        products(source);
        source.qelos.addBlueprint("Products");
        source.pull(work);
        assertThat(Goals.files(work)).containsOnlyKeys("products.blueprint.json", "Products.blueprint.json");

        // A link makes two names one file, as a file system that ignores case does.
        Files.delete(work.resolve("Products.blueprint.json"));
        Files.createSymbolicLink(work.resolve("Products.blueprint.json"), work.resolve("products.blueprint.json"));

        assertThatThrownBy(() -> source.pull(work)).hasMessageContaining("differ only in letter case");
    }

    @Test
    void aWorkspaceThatVanishesMeanwhileIsAWarning() {
        source.qelos
                .on("GET", "/api/workspaces/" + source.qelos.workspace(CAFE).id())
                .respond(404);

        source.dump(dump);

        assertThat(source.log.take()).contains("lacks the members of \"" + CAFE);
    }

    @Test
    void aPropertyNamedIdentifierDoesNotEndThePaging() {
        source.qelos
                .addBlueprint("codes")
                .required("identifier", FakeBlueprint.Type.STRING)
                .addMany(ada, 1001, i -> Map.of("identifier", "0" + i));

        source.dump(dump);

        assertThat(source.log.take()).contains("Dumped 1001 entities");
    }

    @Test
    void aListThatIsShorterThanTheCountFailsAndKeepsTheOlderPages() throws IOException {
        dumpShop();
        Map<String, String> before = Goals.files(dump);
        source.qelos.route("GET", "/api/blueprints/products/entities", exchange -> exchange.respondJson(200, "[]"));

        assertThatThrownBy(() -> source.dump(dump))
                .hasMessageContaining("products: Qelos counts 2 entities, but listed 0");

        assertThat(Goals.files(dump)).isEqualTo(before);
    }

    @Test
    void anEmptyListOfUsersIsAFailure() {
        source.qelos.route("GET", "/api/users", exchange -> exchange.respondJson(200, "[]"));

        assertThatThrownBy(() -> source.dump(dump)).hasMessageContaining("listed no users");
    }
}
