package org.qelos4j.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The arguments for {@code java} that start each app, with us and without. */
enum Framework {
    JETTY,
    SPRING,
    QUARKUS,
    MICRONAUT;

    static final String OUR_JARS = "qelos4j";
    private static final String SECURITY_JARS = "security";

    String folder() {
        return name().toLowerCase(Locale.ROOT);
    }

    List<String> withQelos() throws IOException {
        return switch (this) {
            case JETTY -> jetty("qelos");
            case QUARKUS -> quarkus("quarkus");
            default -> without(SECURITY_JARS);
        };
    }

    List<String> bare() throws IOException {
        return switch (this) {
            case JETTY -> jetty("none");
            case QUARKUS -> quarkus("quarkus-bare");
            default -> without(SECURITY_JARS + "|" + OUR_JARS);
        };
    }

    /** Leaves out the jars whose names have a match. */
    List<String> without(String jars, String... options) throws IOException {
        Path target = Path.of(folder(), "target");
        try (JarFile app = new JarFile(target.resolve("app.jar").toFile())) {
            Attributes manifest = app.getManifest().getMainAttributes();
            String classPath = Stream.of(("classes " + manifest.getValue("Class-Path")).split(" "))
                    .filter(jar -> !jar.matches(".*(" + jars + ").*"))
                    .map(jar -> target.resolve(jar).toString())
                    .collect(Collectors.joining(File.pathSeparator));
            List<String> arguments = new ArrayList<>(List.of(options));
            arguments.addAll(List.of("-cp", classPath, manifest.getValue("Main-Class")));
            return arguments;
        }
    }

    static List<String> jetty(String contender) {
        return List.of("-Dcontender=" + contender, "-jar", "jetty/target/app.jar");
    }

    private static List<String> quarkus(String module) {
        return List.of("-jar", module + "/target/quarkus-app/quarkus-run.jar");
    }
}
