package org.qelos4j.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DumpTest extends OneTenant {

    @Test
    void writesNamesInPlaceOfIdsAndUsersWithTheirEmail() {
        dumpShop();

        JsonNode mug = dumped("entities/" + products + "/page-1.json").get(1);
        assertThat(mug.fieldNames())
                .toIterable()
                .containsExactlyInAnyOrder(
                        "identifier",
                        "user",
                        "workspace",
                        "blueprint",
                        "metadata",
                        "auditInfo",
                        "created",
                        "updated",
                        "name");
        assertThat(mug.path("user").asText()).isEqualTo(tenant.email("ada"));
        assertThat(mug.path("workspace").asText()).isEqualTo(cafe);
        assertThat(only(dumped("users.json"), "username", tenant.email("ada"))
                        .path("email")
                        .asText())
                .isEqualTo(tenant.email("ada"));
    }

    @Test
    void removesPagesThatAreLeftOverAndNothingElse() throws IOException {
        Path folder = dump.resolve("entities/" + products);
        Goals.write(folder.resolve("page-2.json"), "[]");
        Goals.write(folder.resolve("mine.json"), "[]");
        Path deleted = page("deleted", "[]");

        dumpShop();

        assertThat(Goals.files(folder)).containsOnlyKeys("page-1.json", "mine.json");
        assertThat(goals.log.take()).contains("mine.json is not from this dump", "deleted is for a blueprint");
        assertThat(deleted).exists();
    }

    @ParameterizedTest
    @ValueSource(strings = {"tenant", "blueprint"})
    void aBlueprintThatQelosCannotListFailsAndKeepsTheOlderPages(String property) throws IOException {
        dumpShop();
        Map<String, String> before = Goals.files(dump);
        admin.put(
                "/api/blueprints/" + products,
                "{'properties': {'" + property + "': {'title': 'T', 'type': 'string'}}}");

        assertThatThrownBy(() -> goals.dump(dump, products, comments))
                .hasMessageContainingAll(products, "counts 2 entities, but listed 0", "named \"" + property + "\"");

        assertThat(Goals.files(dump)).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"user", "workspace", "identifier", "id", "created", "metadata"})
    void aPropertyWithTheNameOfAFieldHidesNothing(String property) {
        String logins = tenant.addBlueprint("logins", "{'properties': {'" + property + "': {'type': 'string'}}}");
        add(logins, addAda(), "{'" + property + "': 'root'}");
        goals.dump(dump, logins);
        tenant.clear();

        restore();

        assertThat(restore()).contains("0 created, 1 updated");
        assertThat(values(logins, property)).containsExactly("root");
        assertThat(fields(logins, "/user")).containsExactly(id(user(tenant.email("ada"))));
        assertThat(fields(logins, "/workspace")).containsExactly(id(workspace(cafe)));
    }

    @Test
    void aBlueprintWithNoPropertiesOrEntitiesIsDumped() {
        String bare = tenant.addBlueprint("bare", "{}");
        goals.dump(dump, bare);
        tenant.clear();

        assertThat(restore()).contains("Created 1 blueprints");
    }

    @Test
    void aBlueprintThatQelosRemembersAsMissingIsDumped() {
        assertThat(admin.send("GET", entities(products), null).status()).isEqualTo(404);
        addProducts();

        goals.dump(dump, products);

        assertThat(dump.resolve("entities/" + products)).isEmptyDirectory();
    }

    @Test
    void takesAListOfBlueprintsAndRefusesAnUnknownOne() throws IOException {
        dumpShop();
        Path part = work.resolve("part");

        goals.dump(part, " " + comments + " ");

        assertThat(Goals.files(part.resolve("entities"))).containsOnlyKeys(comments + "/page-1.json");
        assertThatThrownBy(() -> goals.dump(part, "../x")).hasMessageContainingAll("../x", comments, products);
    }

    @Test
    void pullLeavesOutWhatBelongsToOneServerAndReplacesFilesWhole() throws IOException {
        addProducts();
        Path file = Goals.write(work.resolve(products + ".blueprint.json"), "old");
        Path reader = Files.createLink(work.resolve("link"), file);

        goals.pull(work);

        assertThat(Files.readString(file))
                .startsWith("{\n  \"identifier\": \"" + products + "\",")
                .doesNotContain("_id", "\"tenant\":", "__v");
        assertThat(reader).hasContent("old");
        assertThat(Goals.files(work).keySet()).allMatch(name -> name.matches("link|.*\\.blueprint\\.json"));
    }
}
