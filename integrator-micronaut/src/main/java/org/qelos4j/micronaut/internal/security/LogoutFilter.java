package org.qelos4j.micronaut.internal.security;

import io.micronaut.context.annotation.Requires;
import io.micronaut.core.annotation.Nullable;
import io.micronaut.core.order.Ordered;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.ResponseFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.security.endpoints.LogoutController;
import io.micronaut.web.router.RouteAttributes;
import jakarta.inject.Named;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import org.qelos4j.QelosIntegrator;
import org.qelos4j.micronaut.internal.http.QelosFilter;
import org.qelos4j.micronaut.internal.http.RequestState;
import org.qelos4j.spi.Exchange;

/**
 * Signs out of Qelos when Micronaut Security's logout succeeds, or the next request would be signed in again. A listener
 * for {@code LogoutEvent} could not wait for Qelos, and is not called during an outage, when the user is unknown.
 */
@ServerFilter(value = ServerFilter.MATCH_ALL_PATTERN, appendContextPath = false)
@Requires(classes = LogoutController.class)
@Requires(beans = LogoutController.class)
final class LogoutFilter implements Ordered {
    private final boolean bridged;
    private final ExecutorService blocking;

    LogoutFilter(QelosIntegrator qelos, @Named(TaskExecutors.BLOCKING) ExecutorService blocking) {
        this.bridged = qelos.pipeline().bridgesSecurity();
        this.blocking = blocking;
    }

    @ResponseFilter
    @Nullable
    CompletableFuture<Optional<HttpResponse<?>>> filter(HttpRequest<?> request, HttpResponse<?> response) {
        Exchange exchange = RequestState.exchangeOf(request);
        if (!bridged || exchange == null || response.code() >= 400 || !isLogout(response)) {
            return null;
        }
        return CompletableFuture.runAsync(exchange.context().sdk().authentication()::signOut, blocking)
                .thenApply(signedOut -> Optional.of(response));
    }

    /** The response's route, since a filter that refuses the request may answer with a redirect too. */
    private static boolean isLogout(HttpResponse<?> response) {
        return RouteAttributes.getRouteInfo(response)
                .filter(route -> LogoutController.class.isAssignableFrom(route.getDeclaringType()))
                .isPresent();
    }

    @Override
    public int getOrder() {
        return QelosFilter.ORDER + 1;
    }
}
