package org.qelos4j.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.qelos4j.redisserver.Programs;

/** The sample under test, in a JVM of its own, which knows only its environment. */
final class App implements AutoCloseable {
    private static final Duration START_UP = Duration.ofSeconds(90);

    private final int port = Programs.freePort();
    private final String contextPath;
    private final Path log;
    private final Process process;

    /** Returns at once, so that several can start side by side. */
    App(String name, String heap, Map<String, String> variables) {
        contextPath = variables.getOrDefault("CONTEXT_PATH", "");
        log = output(name + ".log");
        ProcessBuilder command = new ProcessBuilder(
                jdkTool("java"),
                "-Xmx" + heap,
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-jar",
                jar());
        command.environment().keySet().removeIf(key -> key.matches("QELOS_.*|CONTEXT_PATH|STAND_IN"));
        if (variables.containsKey("QELOS_APP_URL")) {
            // These copies serve many tests, all from one address.
            command.environment().put("QELOS_RATE_LIMIT_SIGN_IN", "10000/1m");
        }
        // The default leaves a cold JVM on a busy machine too little time for its first call.
        command.environment().put("QELOS_TIMEOUT_IDENTITY", "20s");
        command.environment().putAll(variables);
        command.environment().put("PORT", Integer.toString(port));
        process = Programs.start(command, log);
    }

    /** A file beside the apps' logs. */
    static Path output(String name) {
        try {
            return Files.createDirectories(Path.of(property("sample.logs"))).resolve(name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A framework that fixes its context path in the build has a second jar for it. */
    private String jar() {
        return property(contextPath.isEmpty() ? "sample.jar" : "sample.jar.mounted");
    }

    private static String jdkTool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    private static String property(String name) {
        return requireNonNull(System.getProperty(name), name + " is not set: run mvn verify on a module of the matrix");
    }

    App awaitReady() {
        Await.until("the app answers on /health", START_UP, () -> !process.isAlive() || isHealthy());
        if (!process.isAlive()) {
            throw new AssertionError("The app exited with " + process.exitValue() + ":\n" + log());
        }
        return this;
    }

    private boolean isHealthy() {
        try (RawCall call = new RawCall(this, "GET", "/health")) {
            return call.status() == 200;
        } catch (UncheckedIOException notYet) {
            return false;
        }
    }

    int awaitExit() {
        Await.until("the app exits", START_UP, () -> !process.isAlive());
        return process.exitValue();
    }

    /** Each thread's name in quotes, and its stack. */
    List<String> threads() {
        try {
            Process jcmd = new ProcessBuilder(jdkTool("jcmd"), Long.toString(pid()), "Thread.print")
                    .redirectErrorStream(true)
                    .start();
            String dump = new String(jcmd.getInputStream().readAllBytes(), UTF_8);
            if (!dump.contains("Full thread dump")) {
                throw new IOException("jcmd gave no thread dump: " + dump);
            }
            return List.of(dump.split("\\R\\R", -1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    long pid() {
        return process.pid();
    }

    int port() {
        return port;
    }

    String origin() {
        return "http://127.0.0.1:" + port;
    }

    /** A path below the app's root, as a browser sees it. */
    String path(String below) {
        return contextPath + below;
    }

    String url(String below) {
        return origin() + path(below);
    }

    /** The {@code Path} of a cookie for the whole app. */
    String cookiePath() {
        return contextPath.isEmpty() ? "/" : contextPath;
    }

    String log() {
        return Programs.read(log);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().orTimeout(10, TimeUnit.SECONDS).join();
    }
}
