package org.qelos4j.micronaut.internal.binding;

import io.micronaut.context.annotation.Context;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Secondary;
import io.micronaut.http.context.ServerRequestContext;
import jakarta.annotation.PreDestroy;
import org.jspecify.annotations.Nullable;
import org.qelos4j.QelosContext;
import org.qelos4j.micronaut.internal.http.RequestState;
import org.qelos4j.spi.CurrentContext;
import org.qelos4j.spi.Exchange;

/** Makes {@link QelosContext#current()} follow Micronaut's propagated context, and lets any bean inject that. */
@Factory
final class CurrentContextFactory {
    private final Runnable removeSource = CurrentContext.addSource(CurrentContextFactory::ofPropagatedRequest);

    private static @Nullable QelosContext ofPropagatedRequest() {
        return ServerRequestContext.currentRequest()
                .map(RequestState::exchangeOf)
                .map(Exchange::context)
                .orElse(null);
    }

    /** Eager, so that the source is there even if nothing injects this. */
    @Context
    @Secondary
    QelosContext context() {
        return CurrentContext.proxy();
    }

    @PreDestroy
    void close() {
        removeSource.run();
    }
}
