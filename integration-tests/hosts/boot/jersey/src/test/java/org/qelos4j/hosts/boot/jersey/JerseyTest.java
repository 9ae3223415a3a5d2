package org.qelos4j.hosts.boot.jersey;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.glassfish.jersey.server.ResourceConfig;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qelos4j.QelosContext;
import org.qelos4j.RequireUser;
import org.qelos4j.hosts.boot.support.RunningApp;
import org.qelos4j.servlet.QelosProxyServlet;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Boot with Jersey and no Spring MVC needs no set-up, wherever Jersey is mounted. */
class JerseyTest {
    @AutoClose
    final FakeQelos qelos = FakeQelos.start();

    private final FakeUser ada = qelos.addUser("ada@example.test", "admin");
    private final FakeUser bob = qelos.addUser("bob@example.test");

    @ParameterizedTest
    @CsvSource({"servlet, /rest, 0", "filter, '', 0", "filter, /rest, 0", "filter, '', -2147483648"})
    void guardsHoldAndTheAppsResourcesWin(String type, String root, int order) {
        try (RunningApp app = RunningApp.start(
                Host.class,
                qelos,
                "spring.jersey.type=" + type,
                "spring.jersey.filter.order=" + order,
                "spring.jersey.application-path=" + (root.isEmpty() ? "/" : root),
                "spring.main.lazy-initialization=true",
                "qelos.routes.protected=" + root + "/locked")) {
            assertThat(app.get(root + "/open")).isEqualTo("200 open");
            for (String path : List.of("/locked", "/admin", "/api/orders/7")) {
                assertThat(app.get(root + path)).as(path).startsWith("401").contains("UNAUTHORIZED");
                assertThat(app.get(root + path, "Cookie", ada.sessionCookie()))
                        .as(path)
                        .isEqualTo("200 " + ada.id());
            }
            assertThat(app.get(root + "/admin", "Cookie", bob.sessionCookie())).startsWith("403");
            assertThat(app.get("/api/me", "Cookie", ada.sessionCookie()))
                    .startsWith("200")
                    .contains(ada.username());
        }
    }

    @Test
    void servletForEveryPathLeavesTheProxyWhatIsMappedToIt() {
        try (RunningApp app = RunningApp.start(WithProxy.class, qelos, "qelos.routes.protected=/locked")) {
            for (String path : List.of("/locked", "/admin", "/api/orders/7")) {
                assertThat(app.get(path)).as(path).startsWith("401").contains("UNAUTHORIZED");
                assertThat(app.get(path, "Cookie", ada.sessionCookie()))
                        .as(path)
                        .isEqualTo("200 " + ada.id());
            }
            assertThat(app.get("/api/me", "Cookie", ada.sessionCookie()))
                    .startsWith("200")
                    .contains(ada.username());
        }
    }

    @Test
    void requireAuthHolds() {
        try (RunningApp app = RunningApp.start(Host.class, qelos, "qelos.require-auth=true")) {
            assertThat(app.get("/open")).startsWith("401");
            assertThat(app.get("/open", "Cookie", bob.sessionCookie())).isEqualTo("200 open");
        }
    }

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class Host {
        @Bean
        ResourceConfig resources() {
            return new ResourceConfig(Pages.class, Orders.class);
        }
    }

    @Configuration(proxyBeanMethods = false)
    static class WithProxy extends Host {
        @Bean
        ServletRegistrationBean<QelosProxyServlet> proxiedPaths() {
            return new ServletRegistrationBean<>(new QelosProxyServlet(), "/api/me", "/api/blueprints/*");
        }
    }

    @Path("/")
    public static class Pages {
        @GET
        @Path("open")
        public String open() {
            return "open";
        }

        @GET
        @Path("locked")
        public String locked() {
            return caller();
        }

        @RequireUser(roles = "admin")
        @GET
        @Path("admin")
        public String admin() {
            return caller();
        }
    }

    @RequireUser
    @Path("/api/orders")
    public static class Orders {
        @GET
        @Path("{id}")
        public String one() {
            return caller();
        }
    }

    private static String caller() {
        return QelosContext.current().user().map(user -> user.id()).orElse("a stranger");
    }
}
