package org.qelos4j.hosts.resteasy;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.DispatcherType;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.server.Server;
import org.jboss.resteasy.plugins.server.servlet.HttpServletDispatcher;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.qelos4j.servlet.QelosFilter;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeQelosExtension;

@Timeout(60)
@ExtendWith(FakeQelosExtension.class)
class ResteasyTest {
    private final HttpClient client = HttpClient.newHttpClient();
    private final Server server = new Server(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
    private List<String> cookies;

    /** What a stranger, an editor and an admin get. */
    private List<Integer> statuses(String path) throws Exception {
        List<Integer> statuses = new ArrayList<>();
        for (String cookie : cookies) {
            HttpRequest request = HttpRequest.newBuilder(server.getURI().resolve(path))
                    .header("Cookie", cookie)
                    .build();
            statuses.add(
                    client.send(request, HttpResponse.BodyHandlers.discarding()).statusCode());
        }
        return statuses;
    }

    @AfterEach
    void stop() throws Exception {
        server.stop();
    }

    @Test
    void guardsTakeEffectWithNoSetUp(FakeQelos standIn) throws Exception {
        cookies = List.of(
                "theme=dark",
                standIn.addUser("eve@example.test", "editor").sessionCookie(),
                standIn.addUser("ada@example.test", "admin").sessionCookie());
        ServletContextHandler app = new ServletContextHandler();
        app.addFilter(QelosFilter.class, "/*", EnumSet.allOf(DispatcherType.class))
                .setInitParameters(Map.of("app-url", standIn.url(), "timeout.identity", "15s"));
        app.addServlet(HttpServletDispatcher.class, "/")
                .setInitParameter("jakarta.ws.rs.Application", Shop.class.getName());
        server.setHandler(app);
        server.start();

        assertThat(statuses("/admin")).containsExactly(401, 403, 200);
        assertThat(statuses("/admin/child")).containsExactly(401, 403, 200);
        assertThat(statuses("/api/notes")).containsExactly(200, 200, 200);
        assertThat(statuses("/api/notes/mine")).containsExactly(401, 200, 200);
        assertThat(statuses("/api/notes/reports/7")).containsExactly(401, 403, 200);
        assertThat(statuses("/api/notes/failing")).containsExactly(401, 400, 400);
        assertThat(statuses("/api/tree/open")).containsExactly(200, 200, 200);
        assertThat(statuses("/api/tree/locked/7")).containsExactly(401, 403, 200);
        assertThat(statuses("/api/tree/locked;a=b/open/deeper")).containsExactly(401, 403, 200);
        assertThat(statuses("/api/tree/dynamic")).containsExactly(401, 200, 200);
        assertThat(statuses("/api/me")).containsExactly(401, 200, 200);
    }
}
