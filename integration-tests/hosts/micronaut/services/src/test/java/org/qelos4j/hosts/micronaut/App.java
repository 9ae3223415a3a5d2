package org.qelos4j.hosts.micronaut;

import io.micronaut.context.ApplicationContext;
import io.micronaut.runtime.server.EmbeddedServer;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;

/** The app, in front of its own stand-in. */
final class App implements AutoCloseable {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    final FakeQelos qelos = FakeQelos.start();
    private final EmbeddedServer server;

    App(Map<String, Object> overrides) {
        Map<String, Object> settings = new HashMap<>(Map.of(
                "qelos.app-url",
                qelos.url(),
                "qelos.timeout.identity",
                "10s",
                "micronaut.server.host",
                "127.0.0.1",
                "micronaut.server.port",
                -1,
                "micronaut.security.authentication",
                "cookie",
                "micronaut.security.token.jwt.signatures.secret.generator.secret",
                "s".repeat(32)));
        settings.putAll(overrides);
        server = ApplicationContext.run(EmbeddedServer.class, settings);
    }

    <T> T bean(Class<T> type) {
        return server.getApplicationContext().getBean(type);
    }

    FakeUser user(String... roles) {
        return qelos.addUser(UUID.randomUUID() + "@example.test", roles);
    }

    HttpResponse<String> get(String path, FakeUser user) {
        return send("GET", path, "Cookie", user.sessionCookie());
    }

    HttpResponse<String> send(String method, String path, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + server.getPort() + path))
                .method(method, BodyPublishers.noBody());
        if (headers.length > 0) {
            request.headers(headers);
        }
        return CLIENT.sendAsync(request.build(), BodyHandlers.ofString()).join();
    }

    @Override
    public void close() {
        server.getApplicationContext().close();
        qelos.close();
    }
}
