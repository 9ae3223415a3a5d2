package org.qelos4j.benchmark.jetty;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.EnumSet;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.jetty.ee10.proxy.ProxyServlet;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.server.Server;
import org.qelos4j.servlet.QelosFilter;

/** The property {@code contender} is {@code qelos}, {@code proxy-servlet}, {@code bare-client} or {@code none}. */
public final class App {
    private App() {}

    public static void main(String[] arguments) throws Exception {
        ServletContextHandler app = new ServletContextHandler();
        app.addServlet(new Text(() -> "hello"), "/hello/*");
        app.addServlet(new Text(App::footprint), "/footprint");
        switch (System.getProperty("contender", "")) {
            case "qelos" -> app.addFilter(new QelosFilter(), "/*", EnumSet.allOf(DispatcherType.class));
            case "proxy-servlet" ->
                app.addServlet(ProxyServlet.Transparent.class, "/api/*")
                        .setInitParameters(Map.of("proxyTo", System.getenv("QELOS_APP_URL")));
            case "bare-client" ->
                app.addServlet(new BareClientServlet(System.getenv("QELOS_APP_URL") + "/api/small"), "/api/*");
            default -> {}
        }
        Server server = new Server(new InetSocketAddress(InetAddress.getLoopbackAddress(), Integer.getInteger("port")));
        server.setHandler(app);
        server.start();
    }

    /** The live heap in bytes, and the most threads so far. */
    private static String footprint() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() + " "
                + ManagementFactory.getThreadMXBean().getPeakThreadCount();
    }

    private static final class Text extends HttpServlet {
        private static final long serialVersionUID = 1L;

        private final transient Supplier<String> text;

        Text(Supplier<String> text) {
            this.text = text;
        }

        @Override
        protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
            response.setContentType("text/plain");
            response.getWriter().print(text.get());
        }
    }
}
