package org.qelos4j.hosts.servlet;

import jakarta.servlet.ServletContainerInitializer;
import jakarta.servlet.http.HttpServlet;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import org.apache.catalina.Context;
import org.apache.catalina.core.StandardContext;
import org.apache.catalina.startup.Tomcat;
import org.apache.tomcat.util.scan.StandardJarScanner;
import org.apache.tomcat.websocket.server.WsSci;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.ee10.webapp.WebAppContext;
import org.eclipse.jetty.ee10.websocket.jakarta.server.config.JakartaWebSocketServletContainerInitializer;
import org.eclipse.jetty.server.Server;

/** Starts an app under {@code /shop}. Jetty and Tomcat share a class path here, so each ignores the other's initializers. */
enum Host {
    JETTY {
        @Override
        Running embed(ServletContainerInitializer setUp, Path folder) throws Exception {
            ServletContextHandler app = new ServletContextHandler(CONTEXT_PATH);
            JakartaWebSocketServletContainerInitializer.configure(app, null);
            app.addServletContainerInitializer(setUp);
            return start(app);
        }

        @Override
        Running deploy(Path war, Path folder) throws Exception {
            WebAppContext app = new WebAppContext(war.toString(), CONTEXT_PATH);
            app.setParentLoaderPriority(true);
            app.setThrowUnavailableOnStartupException(true);
            app.setAttribute("org.eclipse.jetty.containerInitializerExclusionPattern", "org\\.apache\\..*");
            return start(app);
        }
    },

    TOMCAT {
        @Override
        Running embed(ServletContainerInitializer setUp, Path folder) throws Exception {
            Tomcat tomcat = tomcatIn(folder);
            Context app = tomcat.addContext(CONTEXT_PATH, null);
            app.addServletContainerInitializer(new WsSci(), null);
            app.addServletContainerInitializer(setUp, null);
            return start(tomcat, app);
        }

        @Override
        Running deploy(Path war, Path folder) throws Exception {
            Tomcat tomcat = tomcatIn(folder);
            tomcat.setAddDefaultWebXmlToWebapp(false);
            StandardContext app = (StandardContext) tomcat.addWebapp(CONTEXT_PATH, war.toString());
            app.setDelegate(true);
            app.setContainerSciFilter("org\\.eclipse\\..*");
            ((StandardJarScanner) app.getJarScanner()).setScanClassPath(false);
            return start(tomcat, app);
        }
    };

    static final String CONTEXT_PATH = "/shop";

    record Running(int port, AutoCloseable stop) {}

    /** With no scan of the app's classes. */
    abstract Running embed(ServletContainerInitializer setUp, Path folder) throws Exception;

    abstract Running deploy(Path war, Path folder) throws Exception;

    static Running start(ServletContextHandler app) throws Exception {
        Server server = new Server(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
        server.setHandler(app);
        try {
            server.start();
        } catch (Exception refused) {
            server.stop();
            throw refused;
        }
        return new Running(server.getURI().getPort(), server::stop);
    }

    private static Tomcat tomcatIn(Path folder) {
        Tomcat tomcat = new Tomcat();
        tomcat.setBaseDir(folder.toString());
        tomcat.setPort(0);
        tomcat.getConnector().setProperty("address", "127.0.0.1");
        return tomcat;
    }

    static Running start(Tomcat tomcat, Context app) throws Exception {
        // With no servlet for a path, Tomcat runs no filter for it.
        app.addServletContainerInitializer(
                (classes, context) ->
                        context.addServlet("fallback", new HttpServlet() {}).addMapping("/"),
                null);
        AutoCloseable stop = () -> {
            tomcat.stop();
            tomcat.destroy();
        };
        try (Log log = new Log("org.apache.catalina")) {
            tomcat.start();
            if (!app.getState().isAvailable()) {
                stop.close();
                // Tomcat only logs why.
                throw new IllegalStateException(log.text());
            }
        }
        return new Running(tomcat.getConnector().getLocalPort(), stop);
    }
}
