package org.qelos4j.hosts.servlet;

import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import jakarta.servlet.annotation.WebListener;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.qelos4j.QelosConfig;
import org.qelos4j.QelosIntegrator;
import org.qelos4j.servlet.QelosFilter;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeQelosExtension;
import org.qelos4j.testkit.FakeUser;

/** One app for each test, and a browser for it. */
@Timeout(60)
@ExtendWith(FakeQelosExtension.class)
abstract class HostFixture {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** For the listener of a WAR. */
    private static volatile QelosIntegrator current;

    private final List<AutoCloseable> opened = new ArrayList<>();
    private int port;

    @TempDir
    Path folder;

    FakeQelos standIn;
    FakeUser editor;
    FakeUser admin;

    @WebListener
    public static class Registration implements ServletContextListener {
        @Override
        public void contextInitialized(ServletContextEvent event) {
            QelosFilter.register(event.getServletContext(), current);
        }
    }

    @BeforeEach
    void addUsers(FakeQelos qelos) {
        standIn = qelos;
        editor = qelos.addUser("eve@example.test", "editor");
        admin = qelos.addUser("ada@example.test", "admin");
    }

    @AfterEach
    void stop() throws Exception {
        while (!opened.isEmpty()) {
            opened.remove(opened.size() - 1).close();
        }
    }

    QelosIntegrator qelos(String... settings) {
        QelosConfig.Builder config = QelosConfig.builder().appUrl(standIn.url()).set("timeout.identity", "15s");
        for (String setting : settings) {
            config.set(setting.split("=", 2)[0], setting.split("=", 2)[1]);
        }
        current = QelosIntegrator.builder(config.build()).build();
        opened.add(current);
        return current;
    }

    void use(Host.Running app) {
        opened.add(app.stop());
        port = app.port();
    }

    void embed(Host host, Consumer<ServletContext> setUp) throws Exception {
        use(host.embed((classes, app) -> setUp.accept(app), folder));
    }

    void deploy(Host host, String webXml, Class<?>... classes) throws Exception {
        Path war = Files.createTempDirectory(folder, "war");
        for (Class<?> type : classes) {
            String name = type.getName().replace('.', '/') + ".class";
            Path file = war.resolve("WEB-INF/classes/" + name);
            Files.createDirectories(file.getParent());
            try (InputStream bytes = type.getResourceAsStream("/" + name)) {
                Files.copy(bytes, file);
            }
        }
        Files.writeString(
                war.resolve("WEB-INF/web.xml"),
                "<web-app xmlns='https://jakarta.ee/xml/ns/jakartaee' version='6.0'>" + webXml + "</web-app>");
        use(host.deploy(war, folder));
    }

    String url(String path) {
        return "http://127.0.0.1:" + port + Host.CONTEXT_PATH + path;
    }

    HttpResponse<String> send(String method, String path, FakeUser user, String... headers) throws Exception {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(url(path))).method(method, HttpRequest.BodyPublishers.noBody());
        if (user != null) {
            request.header("Cookie", user.sessionCookie());
        }
        if (headers.length > 0) {
            request.headers(headers);
        }
        return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    HttpResponse<String> preflight(String path) throws Exception {
        return send("OPTIONS", path, null, "Origin", "https://friend.test", "Access-Control-Request-Method", "GET");
    }

    /** What a stranger, the editor and the admin get. */
    List<Integer> statuses(String path) throws Exception {
        return List.of(
                send("GET", path, null).statusCode(),
                send("GET", path, editor).statusCode(),
                send("GET", path, admin).statusCode());
    }

    /** The socket's first message, or the status that refused the handshake. */
    String open(String path, FakeUser user) {
        CompletableFuture<String> first = new CompletableFuture<>();
        WebSocket.Builder handshake = CLIENT.newWebSocketBuilder();
        if (user != null) {
            handshake.header("Cookie", user.sessionCookie());
        }
        WebSocket.Listener listener = new WebSocket.Listener() {
            @Override
            public CompletionStage<?> onText(WebSocket socket, CharSequence text, boolean last) {
                first.complete(text.toString());
                return null;
            }
        };
        try {
            opened.add(handshake
                    .buildAsync(URI.create(url(path).replace("http:", "ws:")), listener)
                    .join()::abort);
            return first.join();
        } catch (CompletionException refused) {
            return String.valueOf(((WebSocketHandshakeException) refused.getCause())
                    .getResponse()
                    .statusCode());
        }
    }
}
