package org.qelos4j.consumer.jetty;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.EnumSet;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.server.Server;
import org.qelos4j.servlet.QelosFilter;

public final class App extends HttpServlet {
    private static final long serialVersionUID = 1L;

    public static void main(String[] arguments) throws Exception {
        ServletContextHandler app = new ServletContextHandler();
        app.addFilter(new QelosFilter(), "/*", EnumSet.allOf(DispatcherType.class));
        app.addServlet(new App(), "/hello");

        int port = Integer.parseInt(System.getenv().getOrDefault("SERVER_PORT", "8080"));
        Server server = new Server(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        server.setHandler(app);
        server.start();
    }

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String greeting = "Hello, " + QelosFilter.context(request).requireUser().id();
        response.setContentType("text/plain");
        response.getWriter().print(greeting);
    }
}
