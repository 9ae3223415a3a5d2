package org.qelos4j.micronaut;

import io.micronaut.context.annotation.Requires;
import io.micronaut.http.HttpRequest;
import io.micronaut.security.authentication.Authentication;
import io.micronaut.security.filters.AuthenticationFetcher;
import jakarta.inject.Singleton;
import org.qelos4j.spi.Exchange;
import org.reactivestreams.Publisher;
import reactor.core.publisher.Mono;

/** Tells Micronaut Security whom the pipeline found, after the app's own fetchers. It makes no lookup of its own. */
@Singleton
@Requires(classes = AuthenticationFetcher.class)
final class QelosAuthenticationFetcher implements AuthenticationFetcher<HttpRequest<?>> {
    @Override
    public Publisher<Authentication> fetchAuthentication(HttpRequest<?> request) {
        RequestState state = RequestState.of(request);
        if (state == null) {
            return Mono.empty();
        }
        Exchange exchange = state.exchange();
        return Mono.justOrEmpty(
                exchange.context().user().map(user -> Authentication.build(user.id(), exchange.securityRoles())));
    }

    @Override
    public int getOrder() {
        return LOWEST_PRECEDENCE;
    }
}
