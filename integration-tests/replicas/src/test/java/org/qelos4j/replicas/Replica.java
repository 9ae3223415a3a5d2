package org.qelos4j.replicas;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.qelos4j.redisserver.Await;
import org.qelos4j.redisserver.Programs;

/** One sample, in a JVM of its own. */
final class Replica implements AutoCloseable {
    static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final String framework;
    private final int port = Programs.freePort();
    private final Path log;
    private final Process process;

    /** Returns at once, so that several can start side by side. */
    Replica(String framework, Map<String, String> variables) {
        this.framework = framework;
        String jar = framework.equals("quarkus") ? "quarkus-app/quarkus-run.jar" : "app.jar";
        ProcessBuilder command = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-jar",
                Path.of("../../samples", framework, "target", jar).toString());
        command.environment().keySet().removeIf(key -> key.matches("QELOS_.*|CONTEXT_PATH|STAND_IN"));
        command.environment().putAll(variables);
        command.environment().put("PORT", Integer.toString(port));
        try {
            log = Files.createDirectories(Path.of("target/logs")).resolve(framework + "-" + port + ".log");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        process = Programs.start(command, log);
    }

    Replica awaitReady() {
        Await.until(this + " answers", () -> !process.isAlive() || isHealthy());
        if (!process.isAlive()) {
            throw new AssertionError(this + " exited:\n" + log());
        }
        return this;
    }

    private boolean isHealthy() {
        return begin("/health", "")
                .handle((reply, notYet) -> reply != null && reply.statusCode() == 200)
                .join();
    }

    CompletableFuture<HttpResponse<String>> begin(String path, String cookies) {
        return HTTP.sendAsync(request(path, cookies).build(), BodyHandlers.ofString());
    }

    HttpResponse<String> get(String path, String cookies) {
        return begin(path, cookies).join();
    }

    HttpResponse<String> post(String path, String cookies, String json) {
        HttpRequest.Builder request = request(path, cookies).header("Content-Type", "application/json");
        return HTTP.sendAsync(request.POST(BodyPublishers.ofString(json)).build(), BodyHandlers.ofString())
                .join();
    }

    /** The status of a page that needs a user. */
    int statusFor(String cookies) {
        return get("/private", cookies).statusCode();
    }

    private HttpRequest.Builder request(String path, String cookies) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .timeout(Await.PATIENCE);
        return cookies.isEmpty() ? request : request.header("Cookie", cookies);
    }

    String log() {
        return Programs.read(log);
    }

    /** Gives it no chance to clean up. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }

    @Override
    public String toString() {
        return framework;
    }
}
