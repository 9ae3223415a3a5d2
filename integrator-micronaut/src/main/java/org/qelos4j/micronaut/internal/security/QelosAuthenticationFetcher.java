package org.qelos4j.micronaut.internal.security;

import io.micronaut.context.annotation.Requires;
import io.micronaut.http.HttpRequest;
import io.micronaut.security.authentication.Authentication;
import io.micronaut.security.filters.AuthenticationFetcher;
import jakarta.inject.Singleton;
import org.qelos4j.QelosIntegrator;
import org.qelos4j.micronaut.internal.http.RequestState;
import org.qelos4j.spi.Exchange;
import org.reactivestreams.Publisher;
import reactor.core.publisher.Mono;

/** Tells Micronaut Security whom the pipeline found, after the app's own fetchers. It makes no lookup of its own. */
@Singleton
@Requires(classes = AuthenticationFetcher.class)
final class QelosAuthenticationFetcher implements AuthenticationFetcher<HttpRequest<?>> {
    private final boolean bridged;

    QelosAuthenticationFetcher(QelosIntegrator qelos) {
        this.bridged = qelos.pipeline().bridgesSecurity();
    }

    @Override
    public Publisher<Authentication> fetchAuthentication(HttpRequest<?> request) {
        Exchange exchange = RequestState.exchangeOf(request);
        if (!bridged || exchange == null || exchange.context().user().isEmpty()) {
            return Mono.empty();
        }
        return Mono.fromFuture(exchange.awaitSecurityRoles())
                .flatMap(roles -> Mono.justOrEmpty(
                        exchange.context().user().map(user -> Authentication.build(user.id(), roles))));
    }

    @Override
    public int getOrder() {
        return LOWEST_PRECEDENCE;
    }
}
