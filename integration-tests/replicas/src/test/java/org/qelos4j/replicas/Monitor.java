package org.qelos4j.replicas;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;
import org.qelos4j.redisserver.Await;
import org.qelos4j.redisserver.Programs;
import org.qelos4j.redisserver.RedisServer;

/** All that a Redis is sent from now on, as its MONITOR command shows it. */
final class Monitor implements AutoCloseable {
    /** A client's command, and not one that a script runs. */
    private static final Pattern COMMAND = Pattern.compile("(?m)^\\S+ \\[\\d+ 127\\S+] \"(\\w+)\"");

    /** The replicas' heartbeat, and the test's own commands. */
    private static final List<String> NOISE = List.of("PING", "AUTH", "ECHO");

    private final RedisServer redis;
    private final Path output;
    private final Process process;

    Monitor(RedisServer redis, Path folder) {
        this.redis = redis;
        output = folder.resolve("monitor-" + UUID.randomUUID());
        process = Programs.start(new ProcessBuilder(redis.cli("MONITOR")), output);
        Await.until("the monitor is on", () -> Programs.read(output).startsWith("OK"));
    }

    String text() {
        if (process.isAlive()) {
            String marker = redis.call("ECHO", UUID.randomUUID().toString());
            Await.until(
                    "the monitor has caught up",
                    () -> !process.isAlive() || Programs.read(output).contains(marker));
        }
        return Programs.read(output);
    }

    List<String> commands() {
        return COMMAND.matcher(text())
                .results()
                .map(command -> command.group(1).toUpperCase(Locale.ROOT))
                .filter(name -> !NOISE.contains(name))
                .toList();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
