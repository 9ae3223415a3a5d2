package org.qelos4j.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DevStandInTest {
    @TempDir
    Path project;

    private void write(String name, String text) throws IOException {
        Files.writeString(Files.createDirectories(project.resolve("blueprints")).resolve(name), text);
    }

    @Test
    void aProjectWithNoBlueprintsGetsTheDemoData() {
        try (DevStandIn standIn = DevStandIn.forProject(project)) {
            assertThat(standIn.qelos().blueprint("products").entities()).hasSize(5);
            assertThat(standIn.notice()).contains(standIn.url(), "not Qelos", "bob@example.test / bob-demo-pass");
        }
    }

    @Test
    void theProjectsFilesAreLoadedAndReplaceTheDemoProducts() throws IOException {
        write("pets.Blueprint.JSON", "\uFEFF{\"identifier\": \"pets\"}");
        write("products.blueprint.json", "{\"identifier\": \"products\"}");
        write("._pets.blueprint.json", "not JSON");
        write("README.md", "not JSON");

        try (DevStandIn standIn = DevStandIn.forProject(project)) {
            assertThat(standIn.qelos().blueprint("pets").entities()).isEmpty();
            assertThat(standIn.qelos().blueprint("products").entities()).isEmpty();
            assertThat(standIn.notice()).endsWith("pets, products");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{", "[]", "{}", "{\"identifier\": \"cats\"}"})
    void aBadOrRepeatedBlueprintIsNamed(String text) throws IOException {
        write("cats.blueprint.json", "{\"identifier\": \"cats\"}");
        write("dogs.blueprint.json", text);

        assertThatThrownBy(() -> DevStandIn.forProject(project))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("dogs.blueprint.json");
    }

    @ParameterizedTest
    @CsvSource({
        "--port, --port needs a value",
        "--port=x, 0 to 65535",
        "--port 65536, 0 to 65535",
        "--host 0.0.0.0, no option --host",
        "--blueprints nowhere, no folder of blueprints"
    })
    void aBadArgumentIsNamed(String arguments, String message) {
        assertThatThrownBy(() -> CommandLine.start(List.of(arguments.split(" ", -1))))
                .hasMessageContaining(message);
    }

    @Test
    void aTakenPortIsNamed() {
        try (FakeQelos other = FakeQelos.start()) {
            assertThatThrownBy(() -> CommandLine.start(List.of("--port=" + other.port())))
                    .hasMessageStartingWith("FakeQelos cannot listen on 127.0.0.1:" + other.port());
        }
    }
}
