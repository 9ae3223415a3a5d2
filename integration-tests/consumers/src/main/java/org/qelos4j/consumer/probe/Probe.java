package org.qelos4j.consumer.probe;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;

/** Starts the command that it is given against a stand-in, and fails unless that app greets a user and no stranger. */
public final class Probe {
    private static final int START_TRIES = 600;

    private final HttpClient client = HttpClient.newHttpClient();
    private final int port;

    private Probe() throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
    }

    public static void main(String[] command) throws IOException, InterruptedException {
        Path log = Files.createTempFile("consumer", ".log");
        try (FakeQelos qelos = FakeQelos.start()) {
            new Probe()
                    .check(new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()), qelos);
        } catch (IOException | RuntimeException e) {
            Files.copy(log, System.err);
            throw e;
        } finally {
            Files.delete(log);
        }
    }

    private void check(ProcessBuilder command, FakeQelos qelos) throws IOException, InterruptedException {
        Map<String, String> environment = command.environment();
        environment.keySet().removeIf(name -> name.startsWith("QELOS_"));
        environment.put("QELOS_APP_URL", qelos.url());
        Map.of("SERVER_", "ADDRESS", "QUARKUS_HTTP_", "HOST", "MICRONAUT_SERVER_", "HOST")
                .forEach((prefix, host) -> {
                    environment.put(prefix + host, "127.0.0.1");
                    environment.put(prefix + "PORT", Integer.toString(port));
                });
        Process app = command.start();
        try {
            awaitStart(app);
            FakeUser ada = qelos.addUser("ada@example.test");
            expect("/hello", "theme=dark", 401, "UNAUTHORIZED");
            expect("/hello", ada.sessionCookie(), 200, "Hello, " + ada.id());
            expect("/api/me", ada.sessionCookie(), 200, ada.username());
        } finally {
            app.destroyForcibly().waitFor();
        }
    }

    private void awaitStart(Process app) throws IOException, InterruptedException {
        for (int i = 0; i < START_TRIES && app.isAlive(); i++) {
            try {
                get("/hello", "theme=dark");
                return;
            } catch (ConnectException notYet) {
                Thread.sleep(100);
            }
        }
        throw new IllegalStateException("The app did not start");
    }

    private void expect(String path, String cookie, int status, String text) throws IOException, InterruptedException {
        HttpResponse<String> response = get(path, cookie);
        if (response.statusCode() != status || !response.body().contains(text)) {
            throw new IllegalStateException(path + " gave " + response.statusCode() + " " + response.body());
        }
    }

    private HttpResponse<String> get(String path, String cookie) throws IOException, InterruptedException {
        return client.send(
                HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                        .timeout(Duration.ofSeconds(30))
                        .header("Cookie", cookie)
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }
}
