package org.qelos4j.benchmark;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A contender in a JVM of its own, on a loopback port. */
final class App implements AutoCloseable {
    static final String OPEN = "/hello/open";
    static final String GUARDED = "/hello/guarded";

    private static final int START_TRIES = 600;

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final int port = freePort();
    private final Process process;

    App(List<String> arguments, Backend backend) throws IOException, InterruptedException {
        this(arguments, backend, Map.of());
    }

    App(List<String> arguments, Backend backend, Map<String, String> settings)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Xms512m", "-Xmx512m"));
        for (String key : List.of("port", "server.port", "quarkus.http.port", "micronaut.server.port")) {
            command.add("-D" + key + "=" + port);
        }
        for (String key : List.of("server.address", "quarkus.http.host", "micronaut.server.host")) {
            command.add("-D" + key + "=127.0.0.1");
        }
        command.addAll(arguments);
        Path log = Path.of("driver", "target", "app-" + port + ".log");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("QELOS_"));
        builder.environment().putAll(Map.of("QELOS_APP_URL", backend.qelos.url(), "QELOS_ROUTES_PROTECTED", GUARDED));
        builder.environment().putAll(settings);
        process = builder.start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        awaitStart(log);
    }

    static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    private void awaitStart(Path log) throws IOException, InterruptedException {
        for (int i = 0; i < START_TRIES && process.isAlive(); i++) {
            try {
                get(OPEN, "");
                return;
            } catch (ConnectException notYet) {
                Thread.sleep(100);
            }
        }
        throw new IllegalStateException("A contender did not start; see " + log.toAbsolutePath());
    }

    String url(String path) {
        return "http://127.0.0.1:" + port + path;
    }

    HttpResponse<String> get(String path, String cookie) throws IOException, InterruptedException {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(url(path))).timeout(Duration.ofSeconds(30));
        if (!cookie.isEmpty()) {
            request.header("Cookie", cookie);
        }
        return client.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    /** Shows that a contender really checks, so that its 200s mean something. */
    App refusingStrangers() throws IOException, InterruptedException {
        int status = get(GUARDED, "").statusCode();
        if (status != 401) {
            throw new IllegalStateException("A guarded route gave a stranger " + status);
        }
        return this;
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
