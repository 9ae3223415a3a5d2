package org.qelos4j.servlet.internal;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletMapping;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.qelos4j.QelosContext;
import org.qelos4j.servlet.internal.container.SocketEndpoints;
import org.qelos4j.spi.CurrentContext;
import org.qelos4j.spi.InboundRequest.AppRoute;
import org.qelos4j.spi.Outcome;
import org.qelos4j.spi.Reply;
import org.qelos4j.spi.RequestPipeline;

/** Runs core's pipeline once for a request, and carries its result through every later dispatch. */
public final class ServletPipeline {
    private final RequestPipeline pipeline;
    private final Function<HttpServletRequest, AppRoute> appRoutes;
    private final BiConsumer<HttpServletRequest, HttpServletResponse> beforeReply;
    private final Map<String, ServletRules> rulesByServlet = new ConcurrentHashMap<>();

    /** {@code beforeReply} may add headers to each reply that is sent in place of the app's. */
    public ServletPipeline(
            RequestPipeline pipeline,
            Function<HttpServletRequest, AppRoute> appRoutes,
            BiConsumer<HttpServletRequest, HttpServletResponse> beforeReply) {
        this.pipeline = pipeline;
        this.appRoutes = appRoutes;
        this.beforeReply = beforeReply;
    }

    public void filter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        ServletExchange exchange = ServletExchange.of(request);
        if (exchange == null) {
            ServletInbound inbound = new ServletInbound(request, response, appRoutes);
            Outcome outcome = pipeline.mayProxy(inbound) && ProxiedRequest.canSuspend(request)
                    ? new ProxiedRequest(inbound).serve(pipeline, () -> beforeReply.accept(request, response))
                    : pipeline.handleBlocking(inbound);
            if (outcome != null) {
                carryOut(outcome, inbound, chain);
            }
        } else if (!exchange.isAborted() && !AsyncReply.abortIfBrokenOff(request)) {
            // After a reply that broke off, an error page could make it look complete.
            proceed(exchange, request, response, chain);
        }
    }

    /** For a new request. False, with nothing done, if core defers it; the caller then calls {@link #filter} later. */
    public boolean filterUnlessDeferred(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        ServletInbound inbound = new ServletInbound(request, response, appRoutes);
        Optional<Outcome> outcome = pipeline.handleOrDefer(inbound);
        if (outcome.isPresent()) {
            carryOut(outcome.get(), inbound, chain);
        }
        return outcome.isPresent();
    }

    private void carryOut(Outcome outcome, ServletInbound inbound, FilterChain chain)
            throws IOException, ServletException {
        ServletExchange exchange = new ServletExchange(outcome.exchange(), inbound);
        // A request that failed before it reached this filter keeps its own status and error page.
        boolean failed = inbound.request.getDispatcherType() == DispatcherType.ERROR;
        if (outcome instanceof Outcome.Respond respond && !(failed && respond.reply() instanceof Reply.Whole)) {
            beforeReply.accept(inbound.request, inbound.response);
            if (respond.reply() instanceof Reply.Whole && inbound.body.isLeftOnConnection()) {
                // Jetty would close the connection without saying so, and the client's next request on it would fail.
                inbound.response.setHeader("Connection", "close");
            }
            exchange.send(respond.reply(), inbound.response);
        } else {
            proceed(exchange, inbound.request, inbound.response, chain);
        }
    }

    private void proceed(
            ServletExchange exchange, HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (!exchange.enter()) {
            // A forward or an include runs inside a dispatch, whose wrappers and context are in place.
            if (admits(exchange, request, response)) {
                chain.doFilter(request, response);
            }
            return;
        }
        PreflightResponse preflight = exchange.core().isGuardedPreflight() ? new PreflightResponse(response) : null;
        CookieResponse wrappedResponse = new CookieResponse(preflight == null ? response : preflight, exchange);
        UserRequest wrappedRequest = new UserRequest(request, wrappedResponse, exchange, pipeline.bridgesSecurity());
        wrappedResponse.beforeCommit();
        QelosContext previous = CurrentContext.swap(exchange.core().context());
        try {
            if (admits(exchange, wrappedRequest, response)) {
                chain.doFilter(wrappedRequest, wrappedResponse);
            }
            if (preflight != null && preflight.servedContent() && !wrappedRequest.wentAsync()) {
                refuse(exchange, exchange.core().deny(), request, response);
            }
        } catch (ServletException | RuntimeException failure) {
            if (!exchange.answer(failure, response)) {
                throw failure;
            }
            wrappedRequest.completeIfAsync();
        } finally {
            CurrentContext.swap(previous);
            exchange.leave(response, wrappedRequest.wentAsync());
        }
    }

    /** Applies the guards of the servlet, and of the WebSocket endpoint, that the request is for. */
    private boolean admits(ServletExchange exchange, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        ServletRules rules = rulesOf(request);
        Optional<Reply.Whole> refusal =
                exchange.core().checkHandler(rules.forMethod(request.getMethod()), rules::routedByMethod);
        if (refusal.isEmpty()) {
            refusal = exchange.core().checkAll(SocketEndpoints.rulesFor(request));
        }
        if (refusal.isPresent()) {
            refuse(exchange, refusal.get(), request, response);
        }
        return refusal.isEmpty();
    }

    private void refuse(
            ServletExchange exchange, Reply.Whole refusal, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        if (request.getDispatcherType() != DispatcherType.INCLUDE && !response.isCommitted()) {
            beforeReply.accept(request, response);
            exchange.replace(refusal, response);
        }
    }

    private ServletRules rulesOf(HttpServletRequest request) {
        // In an include, getHttpServletMapping still names the servlet that includes.
        HttpServletMapping mapping = request.getDispatcherType() == DispatcherType.INCLUDE
                        && request.getAttribute(RequestDispatcher.INCLUDE_MAPPING)
                                instanceof HttpServletMapping included
                ? included
                : request.getHttpServletMapping();
        String servlet = mapping == null ? null : mapping.getServletName();
        ServletRules known = servlet == null ? ServletRules.UNKNOWN : rulesByServlet.get(servlet);
        return known != null
                ? known
                : rulesByServlet.computeIfAbsent(servlet, name -> ServletRules.of(request.getServletContext(), name));
    }
}
