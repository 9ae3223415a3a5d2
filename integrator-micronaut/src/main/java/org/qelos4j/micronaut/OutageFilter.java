package org.qelos4j.micronaut;

import io.micronaut.context.annotation.Requires;
import io.micronaut.core.order.Ordered;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.ResponseFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.security.filters.SecurityFilter;
import org.qelos4j.model.AuthStatus;

/** Makes Micronaut Security's "not signed in" a 503 when the truth is that Qelos could not be asked. */
@ServerFilter(value = ServerFilter.MATCH_ALL_PATTERN, appendContextPath = false)
@Requires(classes = SecurityFilter.class)
final class OutageFilter implements Ordered {
    @ResponseFilter
    HttpResponse<?> filter(HttpRequest<?> request, HttpResponse<?> response) {
        RequestState state = RequestState.of(request);
        if (state == null
                || state.exchange().context().status() != AuthStatus.UNAVAILABLE
                || request.getAttribute(SecurityFilter.REJECTION).orElse(null) != HttpStatus.UNAUTHORIZED) {
            return response;
        }
        return Responses.of(state.exchange().deny());
    }

    @Override
    public int getOrder() {
        return QelosFilter.ORDER + 1;
    }
}
