package org.qelos4j.micronaut;

import io.micronaut.context.ApplicationContext;
import io.micronaut.runtime.server.EmbeddedServer;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;

/** A server with one event-loop thread, in front of its own stand-in. */
final class TestApp implements AutoCloseable {
    static final String TRUSTED_ORIGIN = "http://localhost:3000";
    static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private static TestApp shared;

    final FakeQelos qelos = FakeQelos.start();
    final EmbeddedServer server;

    TestApp(Map<String, Object> overrides) {
        qelos.addBlueprint("products");
        Map<String, Object> properties = new HashMap<>();
        properties.put("qelos.app-url", qelos.url());
        properties.put("qelos.auth-path", "/auth");
        properties.put("qelos.skip-paths", List.of("/health"));
        properties.put("qelos.routes.protected", "/vault");
        properties.put("qelos.csrf.trusted-origins", TRUSTED_ORIGIN);
        properties.put("qelos.timeout.identity", "10s");
        properties.put("micronaut.server.host", "127.0.0.1");
        properties.put("micronaut.server.port", -1);
        properties.put("micronaut.server.max-request-size", "1MB");
        properties.put("micronaut.server.cors.enabled", true);
        properties.put("micronaut.server.cors.configurations.web.allowed-origins", List.of(TRUSTED_ORIGIN));
        properties.put("micronaut.router.static-resources.files.paths", "classpath:static");
        properties.put("micronaut.netty.event-loops.default.num-threads", 1);
        properties.put("micronaut.security.enabled", false);
        properties.put("endpoints.all.enabled", false);
        properties.putAll(overrides);
        server = ApplicationContext.run(EmbeddedServer.class, properties);
    }

    /** It lives as long as the JVM, since a start-up costs more than most tests. */
    static synchronized TestApp shared() {
        if (shared == null) {
            shared = new TestApp(Map.of());
        }
        shared.qelos.clearFaults();
        shared.qelos.calls().clear();
        return shared;
    }

    FakeUser user(String... roles) {
        return qelos.addUser(UUID.randomUUID() + "@example.test", roles);
    }

    <T> T bean(Class<T> type) {
        return server.getApplicationContext().getBean(type);
    }

    HttpRequest.Builder request(String path, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + server.getPort() + path))
                .timeout(Duration.ofSeconds(15));
        return headers.length == 0 ? request : request.headers(headers);
    }

    HttpResponse<String> get(String path, String... headers) {
        return send(request(path, headers));
    }

    HttpResponse<String> get(String path, FakeUser user) {
        return get(path, "Cookie", user.sessionCookie());
    }

    HttpResponse<String> post(String path, String json, String... headers) {
        return send(request(path, headers)
                .header("Content-Type", "application/json")
                .POST(BodyPublishers.ofString(json)));
    }

    HttpResponse<String> preflight(String path, String method, String origin) {
        return send(request(path, "Origin", origin, "Access-Control-Request-Method", method)
                .method("OPTIONS", BodyPublishers.noBody()));
    }

    static HttpResponse<String> send(HttpRequest.Builder request) {
        return sendAsync(request).join();
    }

    static CompletableFuture<HttpResponse<String>> sendAsync(HttpRequest.Builder request) {
        return CLIENT.sendAsync(request.build(), BodyHandlers.ofString());
    }

    @Override
    public void close() {
        server.getApplicationContext().close();
        qelos.close();
    }
}
