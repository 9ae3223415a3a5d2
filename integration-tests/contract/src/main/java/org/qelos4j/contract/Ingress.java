package org.qelos4j.contract;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;

/** A proxy that strips {@code /store}, and tells the app nothing of its own address. */
final class Ingress implements AutoCloseable {
    private static final String PREFIX = "/store";

    private final HttpServer server;

    Ingress() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.start();
    }

    String url(String below) {
        return "http://localhost:" + server.getAddress().getPort() + PREFIX + below;
    }

    void passTo(App app) {
        server.createContext(PREFIX + "/", exchange -> pass(exchange, app));
    }

    private static void pass(HttpExchange exchange, App app) throws IOException {
        HttpRequest.Builder request = Clients.to(
                        app, exchange.getRequestURI().toString().substring(PREFIX.length()))
                .method(
                        exchange.getRequestMethod(),
                        BodyPublishers.ofByteArray(exchange.getRequestBody().readAllBytes()));
        // Without Sec-Fetch-Site, the cross-site check has to go by the origin.
        for (String name : List.of("Accept", "Content-Type", "Cookie", "Origin")) {
            exchange.getRequestHeaders().getOrDefault(name, List.of()).forEach(value -> request.header(name, value));
        }
        HttpResponse<byte[]> reply = Clients.HTTP
                .sendAsync(request.build(), BodyHandlers.ofByteArray())
                .join();
        for (String name : List.of("Content-Type", "Location", "Set-Cookie")) {
            reply.headers()
                    .allValues(name)
                    .forEach(value -> exchange.getResponseHeaders().add(name, value));
        }
        try (exchange) {
            exchange.sendResponseHeaders(reply.statusCode(), 0);
            exchange.getResponseBody().write(reply.body());
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
