package org.qelos4j.micronaut.internal.security;

import io.micronaut.context.annotation.Requires;
import io.micronaut.core.order.Ordered;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.ResponseFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.security.filters.SecurityFilter;
import org.qelos4j.QelosIntegrator;
import org.qelos4j.micronaut.internal.http.QelosFilter;
import org.qelos4j.micronaut.internal.http.RequestState;
import org.qelos4j.micronaut.internal.http.Responses;
import org.qelos4j.model.AuthStatus;
import org.qelos4j.spi.Exchange;

/** Turns Micronaut Security's refusal into a 503 when the caller, or their workspace role, is unknown because Qelos is down. */
@ServerFilter(value = ServerFilter.MATCH_ALL_PATTERN, appendContextPath = false)
@Requires(classes = SecurityFilter.class)
final class OutageFilter implements Ordered {
    private final boolean bridged;

    OutageFilter(QelosIntegrator qelos) {
        this.bridged = qelos.pipeline().bridgesSecurity();
    }

    @ResponseFilter
    HttpResponse<?> filter(HttpRequest<?> request, HttpResponse<?> response) {
        Exchange exchange = RequestState.exchangeOf(request);
        if (!bridged || exchange == null) {
            return response;
        }
        HttpStatus byOutage = exchange.context().status() == AuthStatus.UNAVAILABLE
                ? HttpStatus.UNAUTHORIZED
                : exchange.lacksWorkspaceRoles() ? HttpStatus.FORBIDDEN : null;
        return byOutage != null
                        && request.getAttribute(SecurityFilter.REJECTION).orElse(null) == byOutage
                ? Responses.of(exchange.deny())
                : response;
    }

    @Override
    public int getOrder() {
        return QelosFilter.ORDER + 1;
    }
}
