package org.qelos4j.spring;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.qelos4j.spring.Browser.as;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qelos4j.AccessRefusedException;
import org.qelos4j.RequireUser;
import org.qelos4j.model.QelosUser;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.messaging.handler.annotation.MessageExceptionHandler;
import org.springframework.messaging.handler.annotation.MessageMapping;
import org.springframework.messaging.handler.annotation.Payload;
import org.springframework.messaging.simp.annotation.SendToUser;
import org.springframework.messaging.simp.annotation.SubscribeMapping;
import org.springframework.messaging.simp.config.MessageBrokerRegistry;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.stereotype.Controller;
import org.springframework.web.socket.TextMessage;
import org.springframework.web.socket.WebSocketSession;
import org.springframework.web.socket.config.annotation.EnableWebSocket;
import org.springframework.web.socket.config.annotation.EnableWebSocketMessageBroker;
import org.springframework.web.socket.config.annotation.StompEndpointRegistry;
import org.springframework.web.socket.config.annotation.WebSocketConfigurer;
import org.springframework.web.socket.config.annotation.WebSocketMessageBrokerConfigurer;
import org.springframework.web.socket.handler.PerConnectionWebSocketHandler;
import org.springframework.web.socket.handler.TextWebSocketHandler;

class SocketGuardTest {
    private static final String FORGED = "{\"_id\":\"someone\",\"roles\":[\"admin\"]}";
    private static final HttpClient CLIENT = HttpClient.newHttpClient();

    @AutoClose
    static final FakeQelos QELOS = FakeQelos.start();

    @AutoClose
    static final RunningApp APP =
            new RunningApp(App.class, "qelos.app-url=" + QELOS.url(), "qelos.timeout.identity=15s");

    static final FakeUser ADMIN = QELOS.addUser("ada@example.test", "admin");
    static final FakeUser READER = QELOS.addUser("bob@example.test");

    @ParameterizedTest
    @ValueSource(strings = {"/stomp", "/sockjs/websocket"})
    void messageIsHandledAsTheHandshakesUser(String path) throws Exception {
        try (Socket stranger = new Socket(path, null).stomp();
                Socket reader = new Socket(path, READER).stomp();
                Socket admin = new Socket(path, ADMIN).stomp()) {
            assertThat(stranger.send("me")).isEqualTo("refused");
            assertThat(reader.send("me")).isEqualTo(READER.id());
            assertThat(stranger.send("optional")).isEqualTo("nobody");
            assertThat(reader.send("optional")).isEqualTo(READER.id());
            assertThat(stranger.send("payload")).isEqualTo("refused");
            assertThat(reader.send("payload")).isEqualTo(READER.id());
            assertThat(reader.send("admin")).isEqualTo("refused");
            assertThat(admin.send("admin")).isEqualTo("in");
            assertThat(reader.ask("SUBSCRIBE\nid:1\ndestination:/app/feed\n\n")).isEqualTo("refused");
            assertThat(admin.ask("SUBSCRIBE\nid:1\ndestination:/app/feed\n\n")).isEqualTo("in");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/plain", "/fallback/websocket"})
    void socketHandlerIsGuardedAtTheHandshake(String path) throws Exception {
        assertThat(refusalOf(path, null)).isEqualTo(401);
        assertThat(refusalOf(path, READER)).isEqualTo(403);
        try (Socket admin = new Socket(path, ADMIN)) {
            assertThat(admin.ask("hello")).isEqualTo("in");
        }
    }

    @Test
    void sockJsFallbackIsGuardedToo() {
        assertThat(APP.browser.send("POST", "/fallback/0/a/xhr", "").status()).isEqualTo(401);
        assertThat(APP.browser.send("POST", "/fallback/0/b/xhr", "", as(ADMIN)).text())
                .isEqualTo("200 o\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/fallback/0/c/eventsource", "/fallback/0/d/htmlfile?c=f", "/fallback/iframe.html"})
    void sockJsGetsFromAnotherSiteAreRefused(String path) {
        assertThat(APP.browser
                        .send("GET", path, "", as(ADMIN), "Sec-Fetch-Site: same-site")
                        .text())
                .contains("403", "CSRF_REJECTED");
    }

    @Test
    void socketHandlerThatTheHandshakeCannotSeeIsRefused() {
        assertThatThrownBy(() -> new RunningApp(Hidden.class, "logging.level.org.springframework.boot=off").close())
                .hasMessageContaining("Answering is not what any handshake leads to");
    }

    private static int refusalOf(String path, FakeUser user) {
        Throwable failure = catchThrowable(() -> new Socket(path, user).close());
        assertThat(failure).hasCauseInstanceOf(WebSocketHandshakeException.class);
        return ((WebSocketHandshakeException) failure.getCause()).getResponse().statusCode();
    }

    private static final class Socket implements WebSocket.Listener, AutoCloseable {
        private final BlockingQueue<String> received = new LinkedBlockingQueue<>();
        private final StringBuilder partial = new StringBuilder();
        private final WebSocket socket;

        Socket(String path, FakeUser user) {
            socket = CLIENT.newWebSocketBuilder()
                    .header("Cookie", user == null ? "other=1" : user.sessionCookie())
                    .buildAsync(URI.create("ws://127.0.0.1:" + APP.browser.port() + path), this)
                    .join();
        }

        Socket stomp() throws InterruptedException {
            ask("CONNECT\naccept-version:1.2\n\n");
            socket.sendText("SUBSCRIBE\nid:0\ndestination:/user/queue/replies\n\n\0", true)
                    .join();
            return this;
        }

        String send(String destination) throws InterruptedException {
            return ask("SEND\ndestination:/app/" + destination + "\ncontent-type:application/json\n\n" + FORGED);
        }

        /** The body of the next frame. */
        String ask(String frame) throws InterruptedException {
            socket.sendText(frame + "\0", true).join();
            String reply = received.poll(20, SECONDS);
            assertThat(reply).as("the reply to " + frame).isNotNull();
            return reply.substring(reply.lastIndexOf('\n') + 1).replace("\0", "");
        }

        @Override
        public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
            partial.append(text);
            if (last) {
                received.add(partial.toString());
                partial.setLength(0);
            }
            from.request(1);
            return null;
        }

        @Override
        public void close() {
            socket.sendClose(WebSocket.NORMAL_CLOSURE, "").join();
        }
    }

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    @EnableWebSocket
    @EnableWebSocketMessageBroker
    @Import(Chat.class)
    static class App implements WebSocketMessageBrokerConfigurer {
        @Bean
        SecurityFilterChain unused(HttpSecurity http) throws Exception {
            return http.securityMatcher("/unused").build();
        }

        @Bean
        WebSocketConfigurer sockets() {
            return registry -> {
                registry.addHandler(new Answering(), "/plain");
                registry.addHandler(new Answering(), "/fallback").withSockJS();
            };
        }

        @Override
        public void registerStompEndpoints(StompEndpointRegistry registry) {
            registry.setPreserveReceiveOrder(true);
            registry.addEndpoint("/stomp");
            registry.addEndpoint("/sockjs").withSockJS();
        }

        @Override
        public void configureMessageBroker(MessageBrokerRegistry registry) {
            registry.setApplicationDestinationPrefixes("/app").enableSimpleBroker("/queue");
        }
    }

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    @EnableWebSocket
    @Import(Answering.class)
    static class Hidden {
        @Bean
        WebSocketConfigurer sockets() {
            return registry -> registry.addHandler(new PerConnectionWebSocketHandler(Answering.class), "/plain");
        }
    }

    static class Answering extends TextWebSocketHandler {
        @Override
        @RequireUser(roles = "admin")
        protected void handleTextMessage(WebSocketSession session, TextMessage message) throws IOException {
            session.sendMessage(new TextMessage("in"));
        }
    }

    @Controller
    static class Chat {
        @RequireUser
        @MessageMapping("/me")
        @SendToUser(value = "/queue/replies", broadcast = false)
        String me(QelosUser user) {
            return user.id();
        }

        @MessageMapping("/optional")
        @SendToUser(value = "/queue/replies", broadcast = false)
        String optional(Optional<QelosUser> user) {
            return user.map(QelosUser::id).orElse("nobody");
        }

        @MessageMapping("/payload")
        @SendToUser(value = "/queue/replies", broadcast = false)
        String payload(@Payload QelosUser user) {
            return user.id();
        }

        @RequireUser(roles = "admin")
        @MessageMapping("/admin")
        @SendToUser(value = "/queue/replies", broadcast = false)
        String admin() {
            return "in";
        }

        @RequireUser(roles = "admin")
        @SubscribeMapping("/feed")
        String feed() {
            return "in";
        }

        @MessageExceptionHandler(AccessRefusedException.class)
        @SendToUser(value = "/queue/replies", broadcast = false)
        String refused() {
            return "refused";
        }
    }
}
