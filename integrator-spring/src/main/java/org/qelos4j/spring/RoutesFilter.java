package org.qelos4j.spring;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.qelos4j.servlet.internal.ServletExchange;
import org.qelos4j.servlet.internal.ServletPipeline;

/**
 * Serves the proxy and the sign-in routes, once the app's filters have let them through. A handler could not:
 * {@code DispatcherServlet} parses multipart bodies, and takes a reply that breaks off for a client that has left.
 */
final class RoutesFilter implements Filter {
    static final String BEAN = "qelosRoutesFilter";

    private static final String ATTRIBUTE = RoutesFilter.class.getName();

    private record Postponed(
            ServletPipeline pipeline, @Nullable KeptFormRequest form) {}

    /** Marks a request for this filter, and returns the one to pass on. */
    static HttpServletRequest postpone(HttpServletRequest request, ServletPipeline pipeline) {
        KeptFormRequest form = KeptFormRequest.ifForm(request);
        request.setAttribute(ATTRIBUTE, new Postponed(pipeline, form));
        return form == null ? request : form;
    }

    /** To be called before the pipeline runs. */
    static void releaseBody(ServletRequest request) {
        if (request.getAttribute(ATTRIBUTE) instanceof Postponed postponed && postponed.form() != null) {
            postponed.form().release();
        }
    }

    static boolean awaits(ServletRequest request) {
        return request.getAttribute(ATTRIBUTE) != null;
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (request.getAttribute(ATTRIBUTE) instanceof Postponed postponed && ServletExchange.of(request) == null) {
            releaseBody(request);
            postponed.pipeline().filter((HttpServletRequest) request, (HttpServletResponse) response, chain);
        } else {
            chain.doFilter(request, response);
        }
    }
}
