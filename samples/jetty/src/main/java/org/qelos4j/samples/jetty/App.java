package org.qelos4j.samples.jetty;

import jakarta.servlet.DispatcherType;
import java.util.EnumSet;
import java.util.concurrent.TimeUnit;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.http2.server.HTTP2CServerConnectionFactory;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.component.LifeCycle;
import org.qelos4j.QelosConfig;
import org.qelos4j.QelosIntegrator;
import org.qelos4j.samples.shared.Demo;
import org.qelos4j.servlet.QelosFilter;

/** Starts Jetty with the Qelos filter in front of the app's servlets. */
public final class App {
    private App() {}

    public static void main(String[] args) throws Exception {
        System.setProperty("java.util.logging.SimpleFormatter.format", "%1$tT %4$s %5$s%6$s%n");
        Demo.startUnlessConfigured();

        try (QelosIntegrator qelos = QelosIntegrator.builder(config())
                .hookHandler(event -> System.out.println(
                        "Got " + event + " on " + Thread.currentThread().getName()))
                .build()) {
            ServletContextHandler app =
                    new ServletContextHandler(Demo.contextPath().isEmpty() ? "/" : Demo.contextPath());
            app.addFilter(new QelosFilter(qelos), "/*", EnumSet.allOf(DispatcherType.class));
            app.addServlet(PageServlet.class, "");
            app.addServlet(HealthServlet.class, "/health");
            app.addServlet(WhoAmIServlet.class, "/whoami");
            app.addServlet(WhoAmIServlet.class, "/api/whoami");
            app.addServlet(PrivateServlet.class, "/private");
            app.addServlet(AdminServlet.class, "/admin");
            app.addServlet(ProductsServlet.class, "/products/*");

            Server server = serverOn(Demo.port());
            GracefulHandler calls = new GracefulHandler(app);
            server.setHandler(calls);
            Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(server, calls)));
            server.start();
            server.join();
        }
    }

    /**
     * Lets calls in flight finish, but not for ever, as an event stream never would. Jetty's own stop timeout would drop an
     * upload that pauses for a second.
     */
    private static void stop(Server server, GracefulHandler calls) {
        calls.shutdown()
                .completeOnTimeout(null, Demo.grace().toMillis(), TimeUnit.MILLISECONDS)
                .join();
        LifeCycle.stop(server);
    }

    private static QelosConfig config() {
        return QelosConfig.builder()
                .appUrl(System.getProperty("qelos.app-url", ""))
                .set("auth-path", "/auth")
                .set("login-url", "/")
                .set("skip-paths", "/health")
                .set("rate-limit.sign-in", "10/1m")
                .environment(System.getenv())
                .build();
    }

    private static Server serverOn(int port) {
        HttpConfiguration http = new HttpConfiguration();
        // Jetty's default is too small for a session cookie and a token pair together.
        http.setRequestHeaderSize(32 * 1024);

        Server server = new Server();
        ServerConnector connector =
                new ServerConnector(server, new HttpConnectionFactory(http), new HTTP2CServerConnectionFactory(http));
        connector.setHost("127.0.0.1");
        connector.setPort(port);
        connector.setAcceptQueueSize(1024);
        server.addConnector(connector);
        return server;
    }
}
