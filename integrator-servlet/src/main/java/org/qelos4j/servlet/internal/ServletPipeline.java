package org.qelos4j.servlet.internal;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.qelos4j.QelosContext;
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
    private final ServletGuards guards = new ServletGuards();

    public ServletPipeline(RequestPipeline pipeline, Function<HttpServletRequest, AppRoute> appRoutes) {
        this(pipeline, appRoutes, (request, response) -> {});
    }

    /** The last argument may add headers to each reply that is sent in place of the app's. */
    public ServletPipeline(
            RequestPipeline pipeline,
            Function<HttpServletRequest, AppRoute> appRoutes,
            BiConsumer<HttpServletRequest, HttpServletResponse> beforeReply) {
        this.pipeline = pipeline;
        this.appRoutes = appRoutes;
        this.beforeReply = beforeReply;
    }

    /** Whether {@link #filter} would answer the request as the proxy or a sign-in route. */
    public boolean serves(HttpServletRequest request, HttpServletResponse response) {
        return pipeline.serves(new ServletInbound(request, response, appRoutes));
    }

    public void filter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        ServletExchange exchange = ServletExchange.of(request);
        if (exchange == null) {
            ServletInbound inbound = new ServletInbound(request, response, appRoutes);
            Outcome outcome = pipeline.handleBlocking(inbound);
            exchange = ServletExchange.attach(request, outcome.exchange(), inbound);
            if (outcome instanceof Outcome.Respond respond && !isErrorPageOfAnotherFailure(request, respond.reply())) {
                beforeReply.accept(request, response);
                exchange.send(respond.reply(), response);
                return;
            }
        }
        if (exchange.isAborted()) {
            // An error page, added to a broken reply, could make it look complete.
            return;
        }
        if (exchange.enter()) {
            dispatch(exchange, request, response, chain);
        } else {
            guarded(exchange, request, response, chain);
        }
    }

    /** A request that failed before it reached this filter keeps its own status. */
    private static boolean isErrorPageOfAnotherFailure(HttpServletRequest request, Reply reply) {
        return request.getDispatcherType() == DispatcherType.ERROR && reply instanceof Reply.Whole;
    }

    /** The outermost call for each dispatch by the container; forwards and includes happen within it. */
    private void dispatch(
            ServletExchange exchange, HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        CookieResponse wrappedResponse = new CookieResponse(response, exchange);
        UserRequest wrappedRequest = new UserRequest(request, wrappedResponse, exchange);
        wrappedResponse.beforeCommit();
        QelosContext previous = CurrentContext.swap(exchange.core().context());
        try {
            guarded(exchange, wrappedRequest, wrappedResponse, chain);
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

    private void guarded(
            ServletExchange exchange, HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        Optional<Reply.Whole> refusal = guards.check(request, exchange.core());
        if (refusal.isEmpty()) {
            chain.doFilter(request, response);
        } else if (request.getDispatcherType() != DispatcherType.INCLUDE && !response.isCommitted()) {
            beforeReply.accept(request, response);
            exchange.replace(refusal.get(), response);
        }
    }
}
