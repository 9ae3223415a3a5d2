package org.qelos4j.maven;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.qelos4j.maven.internal.Connection;
import org.qelos4j.maven.internal.Report;
import org.qelos4j.maven.internal.Selection;
import org.qelos4j.maven.internal.dump.Dump;
import org.qelos4j.maven.internal.file.Json;
import org.qelos4j.maven.internal.restore.Restore;
import org.qelos4j.maven.internal.restore.RestoreOptions;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;

/** A stand-in with one admin, and the goals as that admin runs them. */
final class Goals extends GoalRunner implements AutoCloseable {
    final FakeQelos qelos = FakeQelos.builder().keepAlive(true).start();
    final FakeUser admin = qelos.addUser("admin@example.test", "admin");

    Goals() {
        environment.putAll(Map.of("QELOS_APP_URL", qelos.url(), "QELOS_API_TOKEN", admin.apiToken()));
    }

    /** Runs "dump" or "restore" on a folder, in a JVM of its own. */
    public static void main(String[] arguments) {
        Report report = new Report(new SystemStreamLog());
        Path folder = Path.of(arguments[1]);
        try (Connection connection = Connection.open(System.getenv())) {
            if (arguments[0].equals("dump")) {
                new Dump(connection.sdk(), report).into(folder, Selection.ALL);
            } else {
                new Restore(connection, options(folder, Selection.ALL, null, false, false), report).run();
            }
        }
    }

    Process fork(String heap, String goal, Path folder, Path output) throws IOException {
        ProcessBuilder jvm = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heap,
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:+ExitOnOutOfMemoryError",
                "-cp",
                System.getProperty("java.class.path"),
                Goals.class.getName(),
                goal,
                folder.toString());
        jvm.environment().putAll(environment);
        return jvm.redirectErrorStream(true).redirectOutput(output.toFile()).start();
    }

    long writes() {
        return Stream.of("POST", "PUT", "DELETE")
                .mapToLong(method -> qelos.calls().count(method, "/api/**"))
                .sum();
    }

    /** One property of each entity of a blueprint. */
    List<Object> values(String blueprint, String property) {
        return qelos.blueprint(blueprint).entities().stream()
                .map(entity -> entity.metadata().get(property))
                .toList();
    }

    @Override
    public void close() {
        qelos.close();
    }

    static RestoreOptions options(Path folder, Selection selection, String override, boolean replace, boolean dryRun) {
        return new RestoreOptions(folder, folder.resolveSibling("blueprints"), selection, override, replace, dryRun);
    }

    static Selection only(String... blueprints) {
        return new Selection(List.of(blueprints), List.of(), List.of());
    }

    /** Writes JSON that is typed with single quotes. */
    static Path write(Path file, String json) {
        try {
            Files.createDirectories(file.getParent());
            return Files.writeString(file, json.replace('\'', '"'));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static JsonNode json(String text) {
        return Json.parse(text.replace('\'', '"'), "the test");
    }

    /** The text of every file under a folder, by its relative path. */
    static Map<String, String> files(Path folder) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                files.put(folder.relativize(file).toString().replace('\\', '/'), Files.readString(file));
            }
        }
        return files;
    }
}
