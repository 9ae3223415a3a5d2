package org.qelos4j.hosts.boot.servlets;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.websocket.OnOpen;
import jakarta.websocket.Session;
import jakarta.websocket.server.ServerEndpoint;
import java.io.IOException;
import java.security.Principal;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.qelos4j.RequireUser;
import org.qelos4j.hosts.boot.support.RunningApp;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.web.socket.server.standard.ServerEndpointExporter;

/** Boot with plain servlets and WebSocket endpoints needs no set-up. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ServletsTest {
    private static final String STRANGER = "theme=dark";

    @AutoClose
    final FakeQelos qelos = FakeQelos.start();

    @AutoClose
    final RunningApp app = RunningApp.start(Host.class, qelos, "qelos.routes.protected=/admin");

    private final FakeUser ada = qelos.addUser("ada@example.test", "admin");

    @Test
    void routeRuleAndAnnotationHold() {
        for (String path : List.of("/admin/page", "/guarded")) {
            assertThat(app.get(path)).as(path).startsWith("401").contains("UNAUTHORIZED");
            assertThat(app.get(path, "Cookie", ada.sessionCookie())).as(path).isEqualTo("200 " + ada.id());
        }
    }

    @Test
    void ruleHoldsForAPageThatTheFirstFilterServes() {
        assertThat(app.get("/admin/monitoring")).startsWith("401").doesNotContain("secret");
        assertThat(app.get("/admin/monitoring", "Cookie", ada.sessionCookie())).isEqualTo("200 secret");
    }

    @Test
    void proxyGetsOnlyWhatTheAppDoesNotServe() {
        assertThat(app.get("/api/own", "Cookie", ada.sessionCookie())).isEqualTo("200 " + ada.id());
        assertThat(app.open("/api/chat", ada.sessionCookie())).isEqualTo(ada.id());
        assertThat(app.get("/api/me", "Cookie", ada.sessionCookie()))
                .startsWith("200")
                .contains(ada.username());
        assertThat(app.get("/missing")).startsWith("404");
    }

    @Test
    void handshakeMeetsTheRouteRules() {
        assertThat(app.open("/admin/ws", STRANGER)).isEqualTo("401");
        assertThat(app.open("/admin/ws", ada.sessionCookie())).isEqualTo(ada.id());
    }

    @Test
    void annotationOnAnEndpointHolds() {
        assertThat(app.open("/annotated/7", STRANGER)).isEqualTo("401");
        assertThat(app.open("/annotated/7", qelos.addUser("bob@example.test").sessionCookie()))
                .isEqualTo("403");
        assertThat(app.open("/annotated/7", ada.sessionCookie())).isEqualTo(ada.id());
    }

    @Test
    void loneServletBeanKeepsTheRoot() {
        try (RunningApp lone = RunningApp.start(LoneServlet.class, qelos)) {
            assertThat(lone.get("/anything", "Cookie", ada.sessionCookie())).isEqualTo("200 " + ada.id());
        }
    }

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class Host {
        @Bean
        ServletRegistrationBean<Name> name() {
            return new ServletRegistrationBean<>(new Name(), "/admin/page", "/api/own");
        }

        @Bean
        ServletRegistrationBean<Guarded> guarded() {
            return new ServletRegistrationBean<>(new Guarded(), "/guarded");
        }

        @Bean
        FilterRegistrationBean<Filter> monitoring() {
            var registration = new FilterRegistrationBean<Filter>(
                    (request, response, chain) -> response.getWriter().print("secret"));
            registration.addUrlPatterns("/admin/monitoring");
            registration.setOrder(Ordered.HIGHEST_PRECEDENCE);
            return registration;
        }

        @Bean
        ServerEndpointExporter endpoints() {
            ServerEndpointExporter exporter = new ServerEndpointExporter();
            exporter.setAnnotatedEndpointClasses(ByRule.class, Annotated.class, Chat.class);
            return exporter;
        }
    }

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class LoneServlet {
        @Bean
        Name name() {
            return new Name();
        }
    }

    static class Name extends HttpServlet {
        @Override
        protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
            response.getWriter().print(request.getRemoteUser());
        }
    }

    @RequireUser
    static class Guarded extends Name {}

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
