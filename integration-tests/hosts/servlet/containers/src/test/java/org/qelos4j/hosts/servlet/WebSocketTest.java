package org.qelos4j.hosts.servlet;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletContext;
import jakarta.websocket.DeploymentException;
import jakarta.websocket.server.ServerContainer;
import jakarta.websocket.server.ServerEndpointConfig;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.ee10.websocket.jakarta.server.config.JakartaWebSocketServletContainerInitializer;
import org.eclipse.jetty.ee10.websocket.server.JettyWebSocketServerContainer;
import org.eclipse.jetty.ee10.websocket.server.config.JettyWebSocketServletContainerInitializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.qelos4j.servlet.QelosFilter;

class WebSocketTest extends HostFixture {
    private static final List<Class<?>> ENDPOINTS = List.of(
            Sockets.UnderRouteRule.class,
            Sockets.Chat.class,
            Sockets.Alerts.class,
            Sockets.PublicAlerts.class,
            Sockets.Commands.class);

    private static void addEndpoints(ServletContext app) {
        ServerContainer sockets = (ServerContainer) app.getAttribute(ServerContainer.class.getName());
        try {
            for (Class<?> endpoint : ENDPOINTS) {
                sockets.addEndpoint(endpoint);
            }
            sockets.addEndpoint(Sockets.Forgeable.class);
            sockets.addEndpoint(ServerEndpointConfig.Builder.create(Sockets.Programmatic.class, "/programmatic")
                    .build());
        } catch (DeploymentException e) {
            throw new IllegalStateException(e);
        }
    }

    private void deployEndpoints(Host host, String webXml, Class<?>... more) throws Exception {
        List<Class<?>> classes = new ArrayList<>(ENDPOINTS);
        classes.addAll(List.of(more));
        deploy(host, webXml, classes.toArray(Class<?>[]::new));
    }

    private void assertGuarded() {
        assertThat(open("/admin/ws", null)).isEqualTo("401");
        assertThat(open("/admin/ws", editor)).isEqualTo(editor.id());
        for (String path : List.of("/alerts/disk", "/%61lerts/disk", "/alerts;a=b/disk", "/commands")) {
            assertThat(List.of(open(path, null), open(path, editor), open(path, admin)))
                    .as(path)
                    .containsExactly("401", "403", admin.id());
        }
        assertThat(open("/alerts/public", null)).isEqualTo("nobody");
        assertThat(open("/api/chat/lobby", null)).isEqualTo("nobody");
        assertThat(open("/api/chat/lobby", editor)).isEqualTo(editor.id());
        assertThat(open("/api/other", editor)).isEqualTo("501");
    }

    @ParameterizedTest
    @EnumSource
    void embedded(Host host) throws Exception {
        embed(host, app -> {
            QelosFilter.register(app, qelos("routes.protected=/admin"));
            addEndpoints(app);
        });
        assertGuarded();
        assertThat(open("/programmatic", null)).isEqualTo("401");
        assertThat(open("/programmatic", editor)).isEqualTo(editor.id());
        assertThat(open("/forgeable", editor)).isEqualTo("500");
    }

    @Test
    void addedToJettysHandler() throws Exception {
        ServletContextHandler app = new ServletContextHandler(Host.CONTEXT_PATH);
        app.addFilter(new QelosFilter(qelos("routes.protected=/admin")), "/*", EnumSet.allOf(DispatcherType.class));
        JakartaWebSocketServletContainerInitializer.configure(app, (context, sockets) -> addEndpoints(context));
        use(Host.start(app));
        assertGuarded();
    }

    @Test
    void jettysOwnApiUsedAfterStartUp() throws Exception {
        ServletContextHandler app = new ServletContextHandler(Host.CONTEXT_PATH);
        app.addFilter(new QelosFilter(qelos("routes.protected=/admin")), "/*", EnumSet.allOf(DispatcherType.class));
        JettyWebSocketServletContainerInitializer.configure(app, null);
        use(Host.start(app));
        for (String path : List.of("/admin/ws", "/api/ws")) {
            JettyWebSocketServerContainer.getContainer(app.getServletContext())
                    .addMapping(path, (request, response) -> new Sockets.JettysOwn());
        }
        assertThat(open("/admin/ws", null)).isEqualTo("401");
        assertThat(open("/admin/ws", editor)).isEqualTo("open");
        assertThat(open("/api/ws", null)).isEqualTo("open");
    }

    @ParameterizedTest
    @EnumSource
    void inAWarWithAListener(Host host) throws Exception {
        qelos("routes.protected=/admin");
        deployEndpoints(host, "", Registration.class);
        assertGuarded();
    }

    @ParameterizedTest
    @EnumSource
    void inAWarWithWebXml(Host host) throws Exception {
        deployEndpoints(host, """
                <filter>
                  <filter-name>qelos</filter-name>
                  <filter-class>org.qelos4j.servlet.QelosFilter</filter-class>
                  <init-param><param-name>app-url</param-name><param-value>%s</param-value></init-param>
                  <init-param><param-name>timeout.identity</param-name><param-value>15s</param-value></init-param>
                  <init-param><param-name>routes.protected</param-name><param-value>/admin</param-value></init-param>
                </filter>
                <filter-mapping><filter-name>qelos</filter-name><url-pattern>/*</url-pattern></filter-mapping>
                """.formatted(standIn.url()));
        assertGuarded();
    }
}
