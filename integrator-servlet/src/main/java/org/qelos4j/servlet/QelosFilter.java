package org.qelos4j.servlet;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.FilterConfig;
import jakarta.servlet.FilterRegistration;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.qelos4j.QelosConfig;
import org.qelos4j.QelosContext;
import org.qelos4j.QelosIntegrator;
import org.qelos4j.servlet.internal.ServletExchange;
import org.qelos4j.servlet.internal.ServletPipeline;
import org.qelos4j.servlet.internal.ServletRoutes;
import org.qelos4j.servlet.internal.startup.StartUp;

/**
 * Gives every request a {@link QelosContext}, applies the guards, and serves the proxy and the sign-in routes.
 *
 * <p>Map it to {@code /*} for every dispatcher type, with async support: after a CORS filter, and before any filter
 * that reads request parameters or serves content. It puts itself ahead of the container's WebSocket filter, and stops
 * an app in which a guard would not take effect.
 */
public final class QelosFilter implements Filter {
    private static final String INTEGRATOR = QelosIntegrator.class.getName();

    private final @Nullable QelosIntegrator given;
    private volatile @Nullable QelosIntegrator owned;
    private volatile @Nullable ServletPipeline pipeline;

    /**
     * For {@code web.xml}. Each init parameter is a setting, with or without {@code qelos.} in front, and a
     * {@code QELOS_*} variable wins over it. The filter makes its own integrator, and closes it.
     */
    public QelosFilter() {
        this.given = null;
    }

    /** The caller closes the integrator. */
    public QelosFilter(QelosIntegrator integrator) {
        this.given = Objects.requireNonNull(integrator, "integrator");
    }

    /** Adds the filter to an app that is starting, after those that {@code web.xml} declares. */
    public static void register(ServletContext app, QelosIntegrator integrator) {
        FilterRegistration.Dynamic filter = app.addFilter("qelos", new QelosFilter(integrator));
        if (filter == null) {
            throw new IllegalStateException("This app already has a filter named qelos");
        }
        filter.setAsyncSupported(true);
        filter.addMappingForUrlPatterns(EnumSet.allOf(DispatcherType.class), true, "/*");
    }

    /**
     * The context of a request, on any thread and in any dispatch.
     *
     * @throws IllegalStateException if the filter has not seen the request
     */
    public static QelosContext context(ServletRequest request) {
        ServletExchange exchange = ServletExchange.of(request);
        if (exchange == null) {
            throw new IllegalStateException("QelosFilter has not seen this request. Map it to /*, before this code.");
        }
        return exchange.core().context();
    }

    /**
     * The integrator of the app's filter, for example for its {@link QelosIntegrator#serviceSdk()}.
     *
     * @throws IllegalStateException if the filter has not started
     */
    public static QelosIntegrator integrator(ServletContext app) {
        if (app.getAttribute(INTEGRATOR) instanceof QelosIntegrator integrator) {
            return integrator;
        }
        throw new IllegalStateException("No QelosFilter has started in this app");
    }

    @Override
    public void init(FilterConfig config) {
        QelosIntegrator integrator = given;
        if (integrator == null) {
            integrator = QelosIntegrator.builder(settingsOf(config)).build();
            owned = integrator;
        }
        ServletContext app = config.getServletContext();
        try {
            StartUp.prepare(app, config.getFilterName(), integrator.pipeline());
        } catch (RuntimeException refused) {
            // A container does not destroy a filter that failed to start.
            destroy();
            throw refused;
        }
        app.setAttribute(INTEGRATOR, integrator);
        pipeline = new ServletPipeline(
                integrator.pipeline(),
                request -> ServletRoutes.appRoute(request, QelosProxyServlet.class),
                (request, response) -> {});
    }

    private static QelosConfig settingsOf(FilterConfig config) {
        QelosConfig.Builder settings = QelosConfig.builder();
        for (String name : Collections.list(config.getInitParameterNames())) {
            settings.set(name, config.getInitParameter(name));
        }
        return settings.environment(System.getenv()).build();
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        ServletPipeline started = pipeline;
        if (started == null) {
            throw new ServletException("QelosFilter is used before its init method has run");
        }
        if (!(request instanceof HttpServletRequest httpRequest && response instanceof HttpServletResponse http)) {
            throw new ServletException("QelosFilter serves HTTP alone");
        }
        started.filter(httpRequest, http, chain);
    }

    @Override
    public void destroy() {
        QelosIntegrator integrator = owned;
        if (integrator != null) {
            integrator.close();
        }
    }
}
