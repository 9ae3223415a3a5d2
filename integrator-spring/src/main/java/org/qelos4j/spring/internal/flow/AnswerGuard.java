package org.qelos4j.spring.internal.flow;

import jakarta.servlet.AsyncContext;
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
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.qelos4j.servlet.internal.ServletExchange;
import org.qelos4j.servlet.internal.ServletPipeline;
import org.qelos4j.spi.InboundRequest.AppRoute;
import org.qelos4j.spi.Reply;
import org.qelos4j.spi.RequestPipeline;
import org.springframework.context.ApplicationContext;
import org.springframework.http.HttpHeaders;
import org.springframework.util.StringUtils;
import org.springframework.web.cors.CorsUtils;

/**
 * Applies the route rules to an answer that one of the app's filters gives before they have been met: ahead of
 * {@link RequestFlow}, or to a deferred request.
 *
 * <p>Refusing up front would be simpler, but the app's filters have to run first: any of them may be the one that reads
 * forwarded headers or answers preflights.
 */
public final class AnswerGuard implements Filter {
    public static final String FILTER = "qelosAnswerFilter";

    private final RequestPipeline core;
    private final boolean hasGuards;
    private final ServletPipeline pipeline;

    public AnswerGuard(RequestPipeline core, ApplicationContext context) {
        AppCors cors = new AppCors(context, AppRoutes.of(context));
        this.core = core;
        this.hasGuards = !core.guardSettings().isEmpty();
        this.pipeline = new ServletPipeline(core, request -> AppRoute.SPECIFIC, (request, response) -> {
            keepOnlyCorsHeaders(response);
            cors.addHeaders(request, response);
        });
    }

    @Override
    public void doFilter(ServletRequest servletRequest, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        HttpServletRequest request = (HttpServletRequest) servletRequest;
        if (!hasGuards || request.getDispatcherType() != DispatcherType.REQUEST || !isGuarded(request)) {
            chain.doFilter(request, response);
            return;
        }
        Answer answer = new Answer(request, (HttpServletResponse) response);
        chain.doFilter(new HeldRequest(answer), answer);
        if (!answer.preflight && !request.isAsyncStarted()) {
            // An answer with no body is checked too.
            answer.mayWrite();
        }
    }

    /** The request for the pipeline to run with. From there on our wrappers have no job, and would slow every call. */
    static HttpServletRequest unwrap(HttpServletRequest request) {
        return request instanceof HeldRequest held && !held.answer.preflight ? held.answer.request : request;
    }

    static HttpServletResponse unwrap(HttpServletResponse response) {
        return response instanceof Answer answer && !answer.preflight ? answer.response : response;
    }

    private boolean isGuarded(HttpServletRequest request) {
        String uri = request.getRequestURI();
        String root = request.getContextPath();
        String sent = uri.startsWith(root) ? uri.substring(root.length()) : uri;
        try {
            String pathInfo = request.getPathInfo();
            String routed = pathInfo == null ? request.getServletPath() : request.getServletPath() + pathInfo;
            return core.guardsPath(sent) || (!routed.equals(sent) && core.guardsPath(routed));
        } catch (IllegalArgumentException ambiguous) {
            // Jetty's getPathInfo throws for an ambiguous path.
            return true;
        }
    }

    private static void keepOnlyCorsHeaders(HttpServletResponse response) {
        Map<String, List<String>> kept = new TreeMap<>();
        for (String name : response.getHeaderNames()) {
            if (StringUtils.startsWithIgnoreCase(name, "Access-Control-") || name.equalsIgnoreCase(HttpHeaders.VARY)) {
                kept.put(name, List.copyOf(response.getHeaders(name)));
            }
        }
        response.reset();
        kept.forEach((name, values) -> values.forEach(value -> response.addHeader(name, value)));
    }

    private static final class HeldRequest extends HttpServletRequestWrapper {
        private final Answer answer;

        HeldRequest(Answer answer) {
            super(answer.request);
            this.answer = answer;
        }

        @Override
        public AsyncContext startAsync() {
            // The plain form would hand out the container's own response.
            return answer.isReleased() ? super.startAsync() : startAsync(this, answer);
        }
    }

    private final class Answer extends HeldResponse {
        private final HttpServletRequest request;
        private final HttpServletResponse response;
        private final boolean preflight;
        private volatile boolean admitted;
        private volatile boolean checked;

        Answer(HttpServletRequest request, HttpServletResponse response) {
            super(response);
            this.request = request;
            this.response = response;
            this.preflight = CorsUtils.isPreFlightRequest(request);
        }

        @Override
        boolean isReleased() {
            if (!checked && !preflight && ServletExchange.of(request) != null) {
                admitted = true;
                checked = true;
            }
            return admitted;
        }

        @Override
        boolean mayWrite() throws IOException {
            if (isReleased() || checked) {
                return admitted;
            }
            // The app's own redirects and refusals stand, such as Spring Security's or a rate limiter's.
            if (getStatus() >= 300 && getStatus() < 500) {
                return true;
            }
            checked = true;
            if (!isCommitted()) {
                admitted = admit();
                if (!admitted) {
                    // So that the filter cannot change what was sent in its place.
                    response.flushBuffer();
                }
            }
            return admitted;
        }

        /** False once something else has been sent in the answer's place. */
        private boolean admit() throws IOException {
            if (preflight && containsHeader(HttpHeaders.ACCESS_CONTROL_ALLOW_ORIGIN)) {
                // The browser needs only these headers.
                keepOnlyCorsHeaders(response);
                response.setContentLength(0);
                return false;
            }
            if (ServletExchange.of(request) == null && !passesPipeline()) {
                return false;
            }
            ServletExchange exchange = RequestFlow.exchangeOf(request);
            Optional<Reply.Whole> refusal = exchange.core().checkPreflight();
            if (refusal.isPresent()) {
                keepOnlyCorsHeaders(response);
                exchange.replace(refusal.get(), response);
            }
            return refusal.isEmpty();
        }

        private boolean passesPipeline() throws IOException {
            AtomicBoolean passed = new AtomicBoolean();
            try {
                pipeline.filter(request, response, (unused, reply) -> passed.set(true));
            } catch (ServletException failure) {
                throw new IOException(failure);
            }
            return passed.get();
        }
    }
}
