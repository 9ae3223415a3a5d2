package org.qelos4j.testkit;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A {@link FakeQelos} to develop against, with the demo users and a project's own blueprints. It is what
 * {@code qelos.stand-in=true}, Quarkus's Dev Services and the command line start. Thread-safe.
 */
public final class DevStandIn implements AutoCloseable {
    /** The Maven plugin's name for the same folder. */
    private static final String FOLDER_PROPERTY = "qelos.blueprints";

    private final FakeQelos qelos;
    private final List<FakeUser> users;
    private final List<String> blueprints = new ArrayList<>();

    private DevStandIn(FakeQelos qelos, List<Path> files) {
        this.qelos = qelos;
        this.users = DemoSeed.addUsers(qelos);
        files.forEach(file -> blueprints.add(load(file).key()));
        if (!blueprints.contains(DemoSeed.PRODUCTS)) {
            DemoSeed.addProducts(qelos);
        }
    }

    /**
     * Starts one on a free port, with the files in the project's folder {@code blueprints}, if it has one. The system
     * property {@code qelos.blueprints} names another folder.
     *
     * @throws IllegalArgumentException if a file is no valid blueprint, or the property names no folder
     */
    public static DevStandIn forProject(Path project) {
        return start(0, projectFiles(project));
    }

    static DevStandIn start(int port, List<Path> files) {
        FakeQelos qelos = startAsDaemon(FakeQelos.builder().port(port));
        try {
            return new DevStandIn(qelos, files);
        } catch (RuntimeException e) {
            qelos.close();
            throw e;
        }
    }

    /** Returns the stand-in itself, to add data or faults. */
    public FakeQelos qelos() {
        return qelos;
    }

    /** Returns the base URL. */
    public String url() {
        return qelos.url();
    }

    /** Makes this an API token of the demo admin, so that an app can keep the one that it has for its real Qelos. */
    public void acceptApiToken(String token) {
        qelos.user(DemoSeed.ADMIN).apiToken(token);
    }

    /** Returns the warning to show at start-up. It has the demo logins, whose passwords are published. */
    public String notice() {
        return "A stand-in for Qelos runs at %s. It is not Qelos, and is for development and tests only:"
                        .formatted(url())
                + " its data is lost when it stops, and anyone can sign in with these demo logins."
                + users.stream()
                        .map(user -> "\n  " + user.username() + " / " + user.password())
                        .collect(Collectors.joining())
                + "\nBlueprints from the project's files: "
                + (blueprints.isEmpty() ? "none" : String.join(", ", blueprints));
    }

    /** Stops it. A call that would have ended a process of the real Qelos is logged, since no test is there to fail. */
    @Override
    public void close() {
        try {
            qelos.close();
        } catch (AssertionError crashes) {
            System.getLogger(DevStandIn.class.getName()).log(Level.WARNING, String.valueOf(crashes.getMessage()));
        }
    }

    static List<Path> projectFiles(Path project) {
        String named = System.getProperty(FOLDER_PROPERTY, "");
        Path folder = project.resolve(named.isBlank() ? "blueprints" : named);
        return named.isBlank() && !Files.isDirectory(folder) ? List.of() : filesIn(folder);
    }

    static List<Path> filesIn(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new IllegalArgumentException("There is no folder of blueprints at " + folder.toAbsolutePath());
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(DevStandIn::isBlueprintFile).sorted().toList();
        } catch (IOException e) {
            throw new IllegalArgumentException("Cannot list " + folder.toAbsolutePath() + ": " + e, e);
        }
    }

    private static boolean isBlueprintFile(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return name.endsWith(".blueprint.json") && !name.startsWith(".");
    }

    private FakeBlueprint load(Path file) {
        try {
            return qelos.addBlueprintJson(Files.readString(file));
        } catch (IOException e) {
            throw new IllegalArgumentException("Cannot read " + file.toAbsolutePath() + " as UTF-8 text: " + e, e);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("Cannot load " + file.toAbsolutePath() + ": " + e.getMessage(), e);
        }
    }

    /** The server's thread inherits this, so it does not keep an app alive that failed to start. */
    private static FakeQelos startAsDaemon(FakeQelos.Builder options) {
        try {
            return CompletableFuture.supplyAsync(options::start, task -> {
                        Thread thread = new Thread(task, "fake-qelos-start");
                        thread.setDaemon(true);
                        thread.start();
                    })
                    .join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
