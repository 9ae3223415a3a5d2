package org.qelos4j.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar, with nothing else on its class path. */
class JarIT {
    @Test
    void runsFromACommandLine(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("pets.blueprint.json"), "{\"identifier\": \"pets\"}");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        URI jar = FakeQelos.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI();
        Process process = new ProcessBuilder(
                        java, "-jar", Path.of(jar).toString(), "--port", "0", "--blueprints", folder.toString())
                .redirectErrorStream(true)
                .start();
        try (BufferedReader output = process.inputReader(UTF_8)) {
            String first = output.readLine();
            assertThat(first).startsWith("A stand-in for Qelos runs at http://127.0.0.1:");
            assertThat(output.lines()
                            .filter(line -> line.startsWith("Blueprints"))
                            .findFirst()
                            .orElseThrow())
                    .endsWith("pets");

            HttpRequest signIn = HttpRequest.newBuilder(
                            URI.create(first.replaceFirst(".*(http:\\S+\\d).*", "$1/api/signin")))
                    .header("Content-Type", "application/json")
                    .POST(HttpRequest.BodyPublishers.ofString(
                            "{\"username\": \"bob@example.test\", \"password\": \"bob-demo-pass\"}"))
                    .build();
            assertThat(HttpClient.newHttpClient()
                            .send(signIn, HttpResponse.BodyHandlers.ofString())
                            .body())
                    .contains("Okafor");
        } finally {
            process.destroy();
        }
    }
}
