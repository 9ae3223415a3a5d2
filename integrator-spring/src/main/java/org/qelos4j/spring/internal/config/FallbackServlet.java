package org.qelos4j.spring.internal.config;

import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRegistration;
import java.util.Collection;
import org.qelos4j.QelosIntegrator;
import org.qelos4j.servlet.QelosProxyServlet;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.boot.web.servlet.ServletContextInitializer;
import org.springframework.boot.web.servlet.ServletContextInitializerBeans;
import org.springframework.boot.web.servlet.ServletRegistrationBean;

/**
 * Gives an app with no default servlet one that answers 404. A container runs no filter for a path that has no servlet,
 * so the proxy and the sign-in routes could not be reached.
 */
public final class FallbackServlet implements ServletContextInitializer {
    private final ListableBeanFactory beans;

    public FallbackServlet(ListableBeanFactory beans) {
        this.beans = beans;
    }

    @Override
    public void onStartup(ServletContext app) {
        if (!hasServletForEveryPath(app)
                && beans.getBean(QelosIntegrator.class).config().appUrl().isPresent()) {
            ServletRegistration.Dynamic servlet = app.addServlet("qelosFallback", new QelosProxyServlet());
            servlet.setAsyncSupported(true);
            servlet.addMapping("/");
        }
    }

    private boolean hasServletForEveryPath(ServletContext app) {
        // Boot may register the app's servlet beans after this runs, so they are asked too.
        return app.getServletRegistrations().values().stream()
                        .anyMatch(servlet -> takesEveryPath(servlet.getMappings()))
                || new ServletContextInitializerBeans(beans)
                        .stream()
                                .anyMatch(initializer -> initializer instanceof ServletRegistrationBean<?> servlet
                                        && servlet.isEnabled()
                                        && (servlet.getUrlMappings().isEmpty()
                                                || takesEveryPath(servlet.getUrlMappings())));
    }

    private static boolean takesEveryPath(Collection<String> mappings) {
        return mappings.contains("/") || mappings.contains("/*");
    }
}
