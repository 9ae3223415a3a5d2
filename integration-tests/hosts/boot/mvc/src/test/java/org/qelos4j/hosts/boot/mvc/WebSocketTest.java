package org.qelos4j.hosts.boot.mvc;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.websocket.OnOpen;
import jakarta.websocket.Session;
import jakarta.websocket.server.ServerContainer;
import jakarta.websocket.server.ServerEndpoint;
import java.io.IOException;
import java.security.Principal;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qelos4j.RequireUser;
import org.qelos4j.hosts.boot.support.RunningApp;
import org.qelos4j.spring.QelosAutoConfiguration;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.socket.TextMessage;
import org.springframework.web.socket.WebSocketSession;
import org.springframework.web.socket.config.annotation.EnableWebSocket;
import org.springframework.web.socket.config.annotation.WebSocketConfigurer;
import org.springframework.web.socket.config.annotation.WebSocketHandlerRegistry;
import org.springframework.web.socket.handler.TextWebSocketHandler;
import org.springframework.web.socket.server.standard.ServerEndpointExporter;

/** Handshakes beside Spring MVC. WebFlux is on the class path too, and Boot still picks servlets. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class WebSocketTest {
    private static final String STRANGER = "theme=dark";

    @AutoClose
    final FakeQelos qelos = FakeQelos.start();

    @AutoClose
    final RunningApp app = RunningApp.start(Host.class, qelos, "qelos.routes.protected=/admin");

    private final FakeUser ada = qelos.addUser("ada@example.test", "admin");

    @ParameterizedTest
    @ValueSource(strings = {"/admin/ws", "/admin/handler"})
    void handshakeMeetsTheRouteRules(String path) {
        assertThat(app.open(path, STRANGER)).isEqualTo("401");
        assertThat(app.open(path, ada.sessionCookie())).isEqualTo(ada.id());
    }

    @Test
    void annotationOnAnEndpointHolds() {
        assertThat(app.open("/annotated/7", STRANGER)).isEqualTo("401");
        assertThat(app.open("/annotated/7", qelos.addUser("bob@example.test").sessionCookie()))
                .isEqualTo("403");
        assertThat(app.open("/annotated/7", ada.sessionCookie())).isEqualTo(ada.id());
    }

    @ParameterizedTest
    @ValueSource(strings = {"/api/chat", "/api/handler"})
    void appsSocketWinsOverTheProxy(String path) {
        assertThat(app.open(path, STRANGER)).isEqualTo("a stranger");
        assertThat(app.open(path, ada.sessionCookie())).isEqualTo(ada.id());
        assertThat(app.get("/api/me", "Cookie", ada.sessionCookie())).contains(ada.username());
    }

    @Test
    void annotatedEndpointStopsStartUpInAnUnknownContainer() {
        WebApplicationContextRunner unknown = new WebApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(QelosAutoConfiguration.class))
                .withInitializer(context ->
                        context.getServletContext().setAttribute(ServerContainer.class.getName(), "unknown"));

        unknown.withBean(Chat.class).run(context -> assertThat(context).hasNotFailed());
        unknown.withBean(Annotated.class)
                .run(context -> assertThat(context)
                        .getFailure()
                        .hasMessageContainingAll("Annotated", "qelos.routes.protected"));
    }

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    @EnableWebSocket
    static class Host implements WebSocketConfigurer {
        /** Keeps Spring Security, which is on the class path, out of the way. */
        @Bean
        SecurityFilterChain unused(HttpSecurity http) throws Exception {
            return http.securityMatcher("/unused").build();
        }

        @Bean
        ServerEndpointExporter endpoints() {
            ServerEndpointExporter exporter = new ServerEndpointExporter();
            exporter.setAnnotatedEndpointClasses(ByRule.class, Annotated.class, Chat.class);
            return exporter;
        }

        @Override
        public void registerWebSocketHandlers(WebSocketHandlerRegistry registry) {
            registry.addHandler(new Handler(), "/admin/handler", "/api/handler");
        }
    }

    static class Handler extends TextWebSocketHandler {
        @Override
        public void afterConnectionEstablished(WebSocketSession session) throws IOException {
            Principal user = session.getPrincipal();
            session.sendMessage(new TextMessage(user == null ? "a stranger" : user.getName()));
        }
    }

    public static class Greeting {
        @OnOpen
        public void open(Session session) throws IOException {
            Principal user = session.getUserPrincipal();
            session.getBasicRemote().sendText(user == null ? "a stranger" : user.getName());
        }
    }

    @ServerEndpoint("/admin/ws")
    public static class ByRule extends Greeting {}

    @RequireUser(roles = "admin")
    @ServerEndpoint("/annotated/{room}")
    public static class Annotated extends Greeting {}

    @ServerEndpoint("/api/chat")
    public static class Chat extends Greeting {}
}
