package org.qelos4j.micronaut;

import io.micronaut.context.annotation.Context;
import io.micronaut.context.annotation.Secondary;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.context.ServerRequestContext;
import jakarta.annotation.PreDestroy;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.qelos4j.QelosContext;
import org.qelos4j.model.QelosIdentity;
import org.qelos4j.model.TokenPair;
import org.qelos4j.sdk.QelosSdk;
import org.qelos4j.spi.CurrentContext;

/** Makes {@link QelosContext#current()} follow Micronaut's propagated context, and lets any bean inject that. */
@Context
@Secondary
final class CurrentQelosContext implements QelosContext {
    private final Runnable removeSource = CurrentContext.addSource(CurrentQelosContext::ofPropagatedRequest);

    private static @Nullable QelosContext ofPropagatedRequest() {
        HttpRequest<?> request = ServerRequestContext.currentRequest().orElse(null);
        RequestState state = request == null ? null : RequestState.of(request);
        return state == null ? null : state.exchange().context();
    }

    @PreDestroy
    void close() {
        removeSource.run();
    }

    @Override
    public QelosIdentity identity() {
        return QelosContext.current().identity();
    }

    @Override
    public QelosSdk sdk() {
        return QelosContext.current().sdk();
    }

    @Override
    public Optional<TokenPair> tokens() {
        return QelosContext.current().tokens();
    }

    @Override
    public Runnable wrap(Runnable task) {
        return QelosContext.current().wrap(task);
    }

    @Override
    public <T> Callable<T> wrap(Callable<T> task) {
        return QelosContext.current().wrap(task);
    }
}
