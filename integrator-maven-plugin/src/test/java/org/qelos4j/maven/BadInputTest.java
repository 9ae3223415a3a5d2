package org.qelos4j.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qelos4j.maven.internal.Selection;
import org.qelos4j.maven.internal.file.Json;

class BadInputTest extends TwoTenants {
    @Test
    void everyUnicodeEncodingAndLineEndReadsAlike() throws IOException {
        String clean = "[\n{\"name\": \"Café 😀\"}\n]\n";
        for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
            for (String mark : List.of("", Character.toString(0xFEFF))) {
                Path file = Files.writeString(
                        work.resolve("a.json"), mark + clean.replace("\n", "\r\n"), Charset.forName(encoding));

                assertThat(Json.read(file)).as(encoding).isEqualTo(Goals.json(clean));
            }
        }
    }

    @Test
    void aLegacyCodePageIsRefusedNotGuessed() throws IOException {
        products(target);
        Path file = page("products", "");
        Files.writeString(file, "[\n{\"name\": \"Café\"}]", StandardCharsets.ISO_8859_1);

        assertThatThrownBy(() -> target.restore(dump))
                .hasMessageContainingAll(file + ", line 2", "Save the file as UTF-8");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "entities/products/page-9.json",
                "users.json",
                "workspaces.json",
                "members.json",
                "blueprints/products.blueprint.json"
            })
    void brokenJsonNamesItsFileAndLineBeforeAnyWrite(String name) {
        dumpShop();
        Path file = Goals.write(dump.resolve(name), "[\r\n{'a': 1},\r\n{'b' 2}]");

        assertThatThrownBy(() -> target.restore(dump)).hasMessageContainingAll(file + ", line 3", "broken JSON");
        assertThat(target.writes()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                         | it is empty
            [{'name': 'a'}                             | line 1
            [] []                                      | line 1
            [{'name': 'a', 'name': 'b'}]               | Duplicate
            {}                                         | must hold a JSON list
            [{}, 3]                                    | item 2 is not a JSON object
            [{'metadata': []}]                         | "metadata" must be a JSON object
            [{'user': {'_id': 'a'}}]                   | "user" must be text
            [{'identifier': 'a'}, {'identifier': 'a'}] | this identifier twice
            """)
    void aFileOfTheWrongShapeIsRefused(String content, String message) {
        products(target);
        Path file = page("products", content);

        assertThatThrownBy(() -> target.restore(dump))
                .hasMessageContainingAll(file.toString(), message)
                .hasMessageNotContaining("Feature");
        assertThat(target.writes()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"{user: 1}", "[]", "{\"price\": 1}", "{\"identifier\": \"a\"}", "{\"metadata\": 1}"})
    void anOverrideThatCannotApplyIsRefused(String override) {
        dumpShop();

        assertThatThrownBy(() -> target.restore(Goals.options(dump, Selection.ALL, override, false, false)))
                .hasMessageContaining("qelos.override");
    }

    @Test
    void aMissingDumpOrBlueprintIsNamed() {
        assertThatThrownBy(() -> target.restore(dump)).hasMessageContaining("qelos.path");

        page("products", "[]");
        assertThatThrownBy(() -> target.restore(dump)).hasMessageContaining("Qelos has no blueprint \"products\"");
        assertThatThrownBy(() -> target.restore(Goals.options(dump, Goals.only("../.."), null, false, false)))
                .hasMessageContaining("no such blueprint");
    }

    @Test
    void textFromAFileCannotForgeALineOfTheLog() {
        products(target);
        page("products", "[{'identifier': 'a\\nBUILD SUCCESS'}]");

        assertThatThrownBy(() -> target.restore(dump)).hasMessageContaining("a?BUILD SUCCESS");
        assertThat(target.log.take()).doesNotContain("\nBUILD");
    }
}
