package org.qelos4j.spring.internal.flow;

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
import org.qelos4j.spi.RequestPipeline;
import org.springframework.context.ApplicationContext;

/**
 * Decides, once for each request, where core's pipeline runs.
 *
 * <p>For most requests it runs here, ahead of the app's filters. A request for the proxy or a sign-in route is deferred
 * so that those filters see it first, and {@link #serveDeferred} serves it after them. A handler could not do that:
 * {@code DispatcherServlet} parses multipart bodies, and takes a reply that breaks off for a client that has left.
 */
public final class RequestFlow implements Filter {
    public static final String FIRST_FILTER = "qelosFilter";
    public static final String LAST_FILTER = "qelosRoutesFilter";

    private static final String DEFERRED = Deferred.class.getName();

    private record Deferred(
            ServletPipeline pipeline, @Nullable KeptFormRequest form) {}

    private final ServletPipeline pipeline;
    private final boolean hasLastFilter;

    public RequestFlow(QelosIntegrator integrator, ApplicationContext context) {
        AppRoutes routes = AppRoutes.of(context);
        this.pipeline =
                new ServletPipeline(integrator.pipeline(), routes::find, new AppCors(context, routes)::addHeaders);
        this.hasLastFilter = context.containsBean(LAST_FILTER);
    }

    @Override
    public void doFilter(ServletRequest servletRequest, ServletResponse servletResponse, FilterChain chain)
            throws IOException, ServletException {
        HttpServletRequest request = (HttpServletRequest) servletRequest;
        HttpServletResponse response = (HttpServletResponse) servletResponse;
        DispatcherType dispatch = request.getDispatcherType();
        boolean deferred = request.getAttribute(DEFERRED) != null;
        if (ServletExchange.of(request) != null) {
            pipeline.filter(request, response, chain);
        } else if (deferred && dispatch == DispatcherType.ERROR) {
            // One of the app's filters refused it. With its credentials hidden, the error page costs no call to Qelos.
            pipeline.filter(withoutHeaders(request), response, (unused, reply) -> chain.doFilter(request, reply));
        } else if (deferred && dispatch != DispatcherType.REQUEST) {
            // One of the app's filters sent it on to another path.
            serveDeferred(request, response, chain);
        } else if (!hasLastFilter || dispatch != DispatcherType.REQUEST) {
            pipeline.filter(request, response, chain);
        } else if (!pipeline.filterUnlessDeferred(AnswerGuard.unwrap(request), AnswerGuard.unwrap(response), chain)) {
            KeptFormRequest form = KeptFormRequest.ifForm(request);
            request.setAttribute(DEFERRED, new Deferred(pipeline, form));
            chain.doFilter(form == null ? request : form, response);
        }
    }

    /** The last filter. It serves a deferred request that the app's filters let through, and passes on the rest. */
    public static void serveDeferred(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (request.getAttribute(DEFERRED) instanceof Deferred deferred && ServletExchange.of(request) == null) {
            if (deferred.form() != null) {
                deferred.form().release();
            }
            deferred.pipeline().filter((HttpServletRequest) request, (HttpServletResponse) response, chain);
        } else {
            chain.doFilter(request, response);
        }
    }

    /** Both filters in one, for a security chain. The chain may run before the first filter, or without it. */
    public static Filter forSecurityChain(ApplicationContext context) {
        return (request, response, chain) -> {
            if (request.getAttribute(DEFERRED) != null || ServletExchange.of(request) != null) {
                serveDeferred(request, response, chain);
            } else {
                context.getBean(FIRST_FILTER, Filter.class)
                        .doFilter(request, response, (passed, reply) -> serveDeferred(passed, reply, chain));
            }
        };
    }

    /** For a server with no proxy and no sign-in routes, such as Boot's management server. */
    public static Filter forGuardsAlone(RequestPipeline core) {
        ServletPipeline pipeline = new ServletPipeline(core, request -> AppRoute.SPECIFIC, (request, response) -> {});
        return (request, response, chain) ->
                pipeline.filter((HttpServletRequest) request, (HttpServletResponse) response, chain);
    }

    /** The request's state. It throws, and says how to map the filter, if the pipeline has not run. */
    public static ServletExchange exchangeOf(ServletRequest request) {
        ServletExchange exchange = ServletExchange.of(request);
        if (exchange == null) {
            throw new IllegalStateException("The filter bean " + FIRST_FILTER + " has not seen this request."
                    + " Without Boot, map a DelegatingFilterProxy to it. With MockMvc, add the filters.");
        }
        return exchange;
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
