package org.qelos4j.servlet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.EnumSet;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.qelos4j.QelosConfig;
import org.qelos4j.QelosIntegrator;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeQelosExtension;

@ExtendWith(FakeQelosExtension.class)
class RegistrationTest {
    @Test
    void oneLineRegistersItAndASecondCopyChangesNothing(FakeQelos standIn) throws Exception {
        QelosConfig config = QelosConfig.builder()
                .appUrl(standIn.url())
                .set("cache.ttl", "0")
                .set("timeout.identity", "15s")
                .build();
        try (QelosIntegrator qelos = QelosIntegrator.builder(config).build()) {
            ServletContextHandler app = new ServletContextHandler();
            app.addFilter(new QelosFilter(qelos), "/*", EnumSet.allOf(DispatcherType.class));
            app.addEventListener(new ServletContextListener() {
                @Override
                public void contextInitialized(ServletContextEvent event) {
                    QelosFilter.register(event.getServletContext(), qelos);
                }
            });
            app.addServlet(new TestApp.AdminServlet(), "/admin");
            ContainerCases.Running jetty = LoopbackJetty.start(app);
            try (AutoCloseable stop = jetty.stop()) {
                var response = HttpClient.newHttpClient()
                        .send(
                                HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + jetty.port() + "/admin"))
                                        .header(
                                                "Cookie",
                                                standIn.addUser("ada@example.test", "admin")
                                                        .agedSessionCookie())
                                        .build(),
                                BodyHandlers.ofString());
                assertThat(response.body()).startsWith("Hello");
                assertThat(response.headers().allValues("Set-Cookie")).hasSize(1);
                assertThat(standIn.calls().count()).isEqualTo(2);
                assertThat(QelosFilter.integrator(app.getServletContext())).isSameAs(qelos);
            }
        }
    }

    @Test
    void aBadInitParameterStopsStartUp() {
        ServletContextHandler app = new ServletContextHandler();
        app.addFilter(QelosFilter.class, "/*", EnumSet.allOf(DispatcherType.class))
                .setInitParameter("require-auth", "ture");
        assertThatThrownBy(() -> LoopbackJetty.start(app)).hasMessageContaining("qelos.require-auth");
    }
}
