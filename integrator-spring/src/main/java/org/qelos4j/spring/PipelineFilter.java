package org.qelos4j.spring;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collections;
import java.util.Enumeration;
import org.jspecify.annotations.Nullable;
import org.qelos4j.QelosIntegrator;
import org.qelos4j.servlet.internal.ServletExchange;
import org.qelos4j.servlet.internal.ServletPipeline;
import org.qelos4j.spi.InboundRequest.AppRoute;
import org.springframework.context.ApplicationContext;

/**
 * Runs core's pipeline ahead of the app's filters. A request for the proxy or a sign-in route is left for the
 * {@link RoutesFilter} instead, if there is one, so that the app's filters see it first.
 */
final class PipelineFilter implements Filter {
    static final String BEAN = "qelosFilter";

    private final ServletPipeline pipeline;
    // What core takes even from the app's own routes, such as /api/../admin, it refuses. No filter may serve that
    // first.
    private final ServletPipeline despiteAnyRoute;
    private final boolean postpones;

    PipelineFilter(QelosIntegrator integrator, ApplicationContext context) {
        MvcRoutes routes = new MvcRoutes(context);
        this.pipeline =
                new ServletPipeline(integrator.pipeline(), routes::find, new AppCors(context, routes)::addHeaders);
        this.despiteAnyRoute = new ServletPipeline(integrator.pipeline(), request -> AppRoute.SPECIFIC);
        this.postpones = context.containsBean(RoutesFilter.BEAN);
    }

    /** The request's state, which every part of this adapter but the filter needs. */
    static ServletExchange exchangeOf(ServletRequest request) {
        ServletExchange exchange = ServletExchange.of(request);
        if (exchange == null) {
            throw new IllegalStateException("The filter bean " + BEAN + " has not seen this request. Without Boot, map"
                    + " a DelegatingFilterProxy to it. With MockMvc, add the filters.");
        }
        return exchange;
    }

    @Override
    public void doFilter(ServletRequest servletRequest, ServletResponse servletResponse, FilterChain chain)
            throws IOException, ServletException {
        HttpServletRequest request = (HttpServletRequest) servletRequest;
        HttpServletResponse response = (HttpServletResponse) servletResponse;
        if (ServletExchange.of(request) != null) {
            pipeline.filter(request, response, chain);
        } else if (request.getDispatcherType() == DispatcherType.ERROR && RoutesFilter.awaits(request)) {
            // A filter refused a call that was for the proxy, and such a call never costs a lookup.
            pipeline.filter(withoutHeaders(request), response, (unused, reply) -> chain.doFilter(request, reply));
        } else if (isToBePostponed(request, response)) {
            chain.doFilter(RoutesFilter.postpone(request, pipeline), response);
        } else {
            // One of the app's filters may have dispatched a postponed request elsewhere.
            RoutesFilter.releaseBody(request);
            pipeline.filter(request, response, chain);
        }
    }

    private boolean isToBePostponed(HttpServletRequest request, HttpServletResponse response) {
        return postpones
                && request.getDispatcherType() == DispatcherType.REQUEST
                && pipeline.serves(request, response)
                && !despiteAnyRoute.serves(request, response);
    }

    private static HttpServletRequest withoutHeaders(HttpServletRequest request) {
        return new HttpServletRequestWrapper(request) {
            @Override
            public @Nullable String getHeader(String name) {
                return null;
            }

            @Override
            public Enumeration<String> getHeaders(String name) {
                return Collections.emptyEnumeration();
            }
        };
    }
}
