package org.qelos4j.hosts.boot.support;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import org.qelos4j.testkit.FakeQelos;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/** A Boot app on a loopback port, and a client for it. */
public record RunningApp(ConfigurableApplicationContext context) implements AutoCloseable {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public static RunningApp start(Class<?> app, FakeQelos qelos, String... properties) {
        return new RunningApp(new SpringApplicationBuilder(app)
                .properties("server.address=127.0.0.1", "server.port=0", "server.shutdown=immediate")
                .properties("spring.main.banner-mode=off", "logging.level.root=warn")
                .properties("qelos.app-url=" + qelos.url(), "qelos.timeout.identity=15s")
                .properties(properties)
                .run());
    }

    /** The status and the body. Headers are given as name, value. */
    public String get(String path, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(uri("http", path)).timeout(Duration.ofSeconds(20));
        if (headers.length > 0) {
            request.headers(headers);
        }
        HttpResponse<String> response = CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
        return response.statusCode() + " " + response.body();
    }

    /** The first message of a socket, or the status that refused the handshake. */
    public String open(String path, String cookie) {
        CompletableFuture<String> first = new CompletableFuture<>();
        WebSocket.Listener listener = new WebSocket.Listener() {
            @Override
            public CompletionStage<?> onText(WebSocket socket, CharSequence text, boolean last) {
                first.complete(text.toString());
                socket.abort();
                return first;
            }
        };
        try {
            CLIENT.newWebSocketBuilder()
                    .header("Cookie", cookie)
                    .buildAsync(uri("ws", path), listener)
                    .join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof WebSocketHandshakeException refused) {
                return String.valueOf(refused.getResponse().statusCode());
            }
            throw failure;
        }
        return first.orTimeout(20, TimeUnit.SECONDS).join();
    }

    private URI uri(String scheme, String path) {
        return URI.create(scheme + "://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port") + path);
    }

    @Override
    public void close() {
        context.close();
    }
}
