package org.qelos4j.contract;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** An app's connections, as Linux shows them. */
final class Connections {
    private final Path proc;

    Connections(App app) {
        proc = Path.of("/proc", Long.toString(app.pid()));
    }

    boolean areVisible() {
        return Files.exists(proc.resolve("net/tcp"));
    }

    /** The connections to this port that the app has not closed. */
    long to(int port) {
        List<String> open = openFiles();
        return Stream.of("net/tcp", "net/tcp6")
                .map(proc::resolve)
                .filter(Files::exists)
                .flatMap(Connections::rows)
                .map(row -> row.strip().split("\\s+", -1))
                .filter(columns -> columns[2].endsWith(":%04X".formatted(port)))
                .filter(columns -> open.contains("socket:[" + columns[9] + "]"))
                .count();
    }

    private static Stream<String> rows(Path table) {
        try {
            return Files.readAllLines(table).stream().skip(1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<String> openFiles() {
        List<String> targets = new ArrayList<>();
        try (Stream<Path> files = Files.list(proc.resolve("fd"))) {
            for (Path file : files.toList()) {
                try {
                    targets.add(Files.readSymbolicLink(file).toString());
                } catch (IOException closed) {
                    // It was closed after the listing.
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return targets;
    }
}
