package org.qelos4j.spring.internal.handler;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.qelos4j.QelosContext;
import org.qelos4j.servlet.internal.ServletExchange;
import org.qelos4j.spi.AccessRule;
import org.qelos4j.spi.CurrentContext;
import org.qelos4j.spi.Reply;
import org.qelos4j.spring.internal.flow.RequestFlow;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.async.CallableProcessingInterceptor;
import org.springframework.web.context.request.async.WebAsyncUtils;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.handler.MappedInterceptor;

/** Enforces a handler's rules, and takes the context along if the handler returns work for another thread. */
public final class QelosInterceptor implements HandlerInterceptor {
    private final HandlerRules rules = new HandlerRules();
    private final boolean alwaysNeedsFilter;

    public QelosInterceptor(boolean alwaysNeedsFilter) {
        this.alwaysNeedsFilter = alwaysNeedsFilter;
    }

    /** Every handler mapping picks up a {@code MappedInterceptor} bean, even if no {@code WebMvcConfigurer} runs. */
    public MappedInterceptor forEveryMapping() {
        return new MappedInterceptor(null, this);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler)
            throws IOException {
        List<AccessRule> required = rules.of(handler);
        ServletExchange exchange = ServletExchange.of(request);
        if (exchange == null) {
            if (required.isEmpty() && (!alwaysNeedsFilter || request.getDispatcherType() != DispatcherType.REQUEST)) {
                return true;
            }
            exchange = RequestFlow.exchangeOf(request);
        }
        Optional<Reply.Whole> refusal = exchange.core().checkAll(required);
        if (refusal.isEmpty() && Handshakes.isSockJs(handler)) {
            refusal = exchange.core().checkSocketOrigin();
        }
        if (refusal.isPresent()) {
            if (request.getDispatcherType() != DispatcherType.INCLUDE && !response.isCommitted()) {
                exchange.replace(refusal.get(), response);
            }
            return false;
        }
        WebAsyncUtils.getAsyncManager(request)
                .registerCallableInterceptor(
                        ContextCarrier.class, new ContextCarrier(exchange.core().context()));
        return true;
    }

    /** Binds the context while a {@code Callable} or a {@code StreamingResponseBody} runs. */
    private static final class ContextCarrier implements CallableProcessingInterceptor {
        private final QelosContext context;
        private @Nullable QelosContext previous;

        ContextCarrier(QelosContext context) {
            this.context = context;
        }

        @Override
        public <T> void preProcess(NativeWebRequest request, Callable<T> task) {
            previous = CurrentContext.swap(context);
        }

        @Override
        public <T> void postProcess(NativeWebRequest request, Callable<T> task, @Nullable Object result) {
            CurrentContext.swap(previous);
        }
    }
}
