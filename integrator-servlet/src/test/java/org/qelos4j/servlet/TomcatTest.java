package org.qelos4j.servlet;

import java.nio.file.Path;
import org.apache.catalina.Context;
import org.apache.catalina.startup.Tomcat;
import org.apache.tomcat.util.descriptor.web.ErrorPage;

class TomcatTest extends ContainerCases {
    @Override
    Running start(TestApp app) throws Exception {
        Tomcat tomcat = new Tomcat();
        tomcat.setBaseDir(Path.of("target", "tomcat").toAbsolutePath().toString());
        tomcat.setPort(0);
        tomcat.getConnector().setProperty("address", "127.0.0.1");

        Context context = tomcat.addContext(TestApp.CONTEXT_PATH, null);
        context.addServletContainerInitializer((classes, servletContext) -> app.install(servletContext), null);
        // With no servlet for a path, Tomcat runs no filter for it.
        Tomcat.addServlet(context, "default", "org.apache.catalina.servlets.DefaultServlet")
                .addMapping("/");

        ErrorPage page = new ErrorPage();
        page.setErrorCode(TestApp.STATUS_WITH_PAGE);
        page.setLocation(TestApp.ERROR_PAGE);
        context.addErrorPage(page);

        tomcat.start();
        return new Running(tomcat.getConnector().getLocalPort(), () -> {
            tomcat.stop();
            tomcat.destroy();
        });
    }
}
