package org.qelos4j.consumer.jetty;

import jakarta.servlet.DispatcherType;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.EnumSet;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.server.Server;
import org.qelos4j.QelosConfig;
import org.qelos4j.QelosIntegrator;
import org.qelos4j.servlet.QelosFilter;

public final class App {
    public static void main(String[] arguments) throws Exception {
        QelosConfig config = QelosConfig.builder()
                .set("auth-path", "/auth")
                .set("pages.enabled", "true")
                .environment(System.getenv())
                .build();
        int port = Integer.parseInt(System.getenv().getOrDefault("SERVER_PORT", "8080"));
        try (QelosIntegrator qelos = QelosIntegrator.builder(config).build()) {
            start(qelos, port).join();
        }
    }

    static Server start(QelosIntegrator qelos, int port) throws Exception {
        ServletContextHandler app = new ServletContextHandler();
        app.addFilter(new QelosFilter(qelos), "/*", EnumSet.allOf(DispatcherType.class));
        app.addServlet(new HelloServlet(), "/greeting");

        Server server = new Server(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        server.setHandler(app);
        server.start();
        return server;
    }
}
