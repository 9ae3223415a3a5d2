package org.qelos4j.redisserver;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A Redis or a Sentinel on a loopback port, which saves nothing. */
public final class RedisServer implements AutoCloseable {
    /** The tests' own user, so that they can look in whatever the default user's password is. */
    private static final String INSPECTOR = "inspector";

    private final int port = Programs.freePort();
    private final Path folder;
    private final List<String> command = new ArrayList<>();
    private Process process;

    /** Starts one in a new folder below this one, with these further lines in its configuration. */
    public RedisServer(Path parent, String... configuration) {
        List<String> lines = new ArrayList<>(
                List.of("bind 127.0.0.1", "port " + port, "user " + INSPECTOR + " on >" + INSPECTOR + " ~* &* +@all"));
        lines.addAll(List.of(configuration));
        boolean sentinel = lines.stream().anyMatch(line -> line.startsWith("sentinel "));
        if (!sentinel) {
            lines.add("save \"\"");
        }
        try {
            folder = Files.createTempDirectory(parent, "redis");
            command.add("redis-server");
            command.add(Files.write(folder.resolve("redis.conf"), lines).toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (sentinel) {
            command.add("--sentinel");
        }
        process = launch();
    }

    private Process launch() {
        Path log = folder.resolve("redis.log");
        Process started = Programs.start(new ProcessBuilder(command).directory(folder.toFile()), log);
        Await.until(
                "Redis listens",
                () -> !started.isAlive() || Programs.read(log).matches("(?s).*(Ready to accept|\\+monitor).*"));
        if (!started.isAlive()) {
            throw new IllegalStateException("Redis did not start:\n" + Programs.read(log));
        }
        return started;
    }

    public int port() {
        return port;
    }

    public String url() {
        return "redis://127.0.0.1:" + port;
    }

    /** Runs a command with {@code redis-cli}, and returns the reply, one value to a line. */
    public String call(String... arguments) {
        return Programs.run(cli(arguments));
    }

    /** The command line that {@link #call} runs. */
    public List<String> cli(String... arguments) {
        return Stream.concat(
                        Stream.of(
                                "redis-cli",
                                "-h",
                                "127.0.0.1",
                                "-p",
                                Integer.toString(port),
                                "--user",
                                INSPECTOR,
                                "--pass",
                                INSPECTOR,
                                "--no-auth-warning"),
                        Stream.of(arguments))
                .toList();
    }

    /** Stops the process where it is. Its connections stay open, and nothing answers on them. */
    public void freeze() {
        signal("STOP");
    }

    public void thaw() {
        signal("CONT");
    }

    private void signal(String name) {
        Programs.run(List.of("sh", "-c", "kill -" + name + " " + process.pid()));
    }

    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    /** Starts it again on the same port, empty. */
    public void restart() {
        kill();
        process = launch();
    }

    @Override
    public void close() {
        kill();
    }
}
