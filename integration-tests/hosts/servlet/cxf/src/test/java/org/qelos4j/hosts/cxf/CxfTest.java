package org.qelos4j.hosts.cxf;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.io.File;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import org.apache.cxf.jaxrs.servlet.CXFNonSpringJaxrsServlet;
import org.eclipse.jetty.ee10.webapp.WebAppContext;
import org.eclipse.jetty.server.Server;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.qelos4j.RequireUser;
import org.qelos4j.servlet.QelosFilter;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeQelosExtension;

@Timeout(60)
@ExtendWith(FakeQelosExtension.class)
class CxfTest {
    private final Server server = new Server(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));

    @TempDir
    File war;

    @Path("notes")
    public static class Notes {
        @GET
        @RequireUser
        public String mine() {
            return "mine";
        }
    }

    private void deploy(FakeQelos standIn) throws Exception {
        String name = Notes.class.getName().replace('.', '/') + ".class";
        var file = war.toPath().resolve("WEB-INF/classes/" + name);
        Files.createDirectories(file.getParent());
        try (InputStream bytes = Notes.class.getResourceAsStream("/" + name)) {
            Files.copy(bytes, file);
        }
        WebAppContext app = new WebAppContext(war.getPath(), "/");
        app.setParentLoaderPriority(true);
        app.setThrowUnavailableOnStartupException(true);
        app.addFilter(QelosFilter.class, "/*", null).setInitParameter("app-url", standIn.url());
        var cxf = app.addServlet(CXFNonSpringJaxrsServlet.class, "/rest/*");
        cxf.setInitParameter("jaxrs.serviceClasses", Notes.class.getName());
        server.setHandler(app);
        server.start();
    }

    @AfterEach
    void stop() throws Exception {
        server.stop();
    }

    @Test
    void aGuardedResourceStopsStartUp(FakeQelos standIn) {
        assertThatThrownBy(() -> deploy(standIn)).hasStackTraceContaining("Notes#mine would guard nothing: CXF");
    }
}
