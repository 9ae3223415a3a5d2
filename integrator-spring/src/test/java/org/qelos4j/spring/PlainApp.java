package org.qelos4j.spring;

import jakarta.servlet.Filter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.apache.catalina.Context;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.startup.Tomcat;
import org.apache.catalina.webresources.TomcatURLStreamHandlerFactory;
import org.qelos4j.model.QelosUser;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.filter.DelegatingFilterProxy;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;
import org.springframework.web.servlet.support.AbstractAnnotationConfigDispatcherServletInitializer;

/** Spring MVC on Tomcat with no Boot: at the root as the manual says, and at {@code /forgot} with no filter. */
public final class PlainApp implements Callable<Integer>, AutoCloseable {
    @Configuration(proxyBeanMethods = false)
    @EnableWebMvc
    @EnableQelos
    static class WebConfig {
        @RestController
        static class Pages {
            @GetMapping("/api/own")
            String own(QelosUser user) {
                return user.id();
            }

            /** A single-page app's route for everything that is not the API. */
            @GetMapping("/{page:(?!api$).*}/**")
            String page() {
                return "page";
            }
        }
    }

    static class Initializer extends AbstractAnnotationConfigDispatcherServletInitializer {
        @Override
        protected Filter[] getServletFilters() {
            return new Filter[] {new DelegatingFilterProxy("qelosFilter")};
        }

        @Override
        protected Class<?>[] getServletConfigClasses() {
            return new Class<?>[] {WebConfig.class};
        }

        @Override
        protected Class<?>[] getRootConfigClasses() {
            return new Class<?>[0];
        }

        @Override
        protected String[] getServletMappings() {
            return new String[] {"/"};
        }
    }

    private final Tomcat tomcat;

    public PlainApp(Path home, String qelosUrl) {
        TomcatURLStreamHandlerFactory.disable();
        tomcat = new Tomcat();
        tomcat.setBaseDir(home.toString());
        tomcat.setSilent(true);
        tomcat.setPort(0);
        tomcat.getConnector().setProperty("address", "127.0.0.1");
        add("", qelosUrl, new Initializer());
        add("/forgot", qelosUrl, new Initializer() {
            @Override
            protected Filter[] getServletFilters() {
                return new Filter[0];
            }
        });
    }

    private void add(String path, String qelosUrl, Initializer initializer) {
        Context app = tomcat.addContext(path, null);
        app.setParentClassLoader(getClass().getClassLoader());
        app.addParameter("qelos.app-url", qelosUrl);
        app.addParameter("qelos.auth-path", "/auth");
        app.addParameter("qelos.timeout.identity", "15s");
        app.addServletContainerInitializer((classes, context) -> initializer.onStartup(context), null);
    }

    /** Starts, and gives the port. */
    @Override
    public Integer call() throws LifecycleException {
        tomcat.start();
        return tomcat.getConnector().getLocalPort();
    }

    @Override
    public void close() throws LifecycleException {
        tomcat.stop();
        tomcat.destroy();
    }
}
