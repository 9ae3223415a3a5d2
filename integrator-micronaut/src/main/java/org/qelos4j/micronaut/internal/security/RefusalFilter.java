package org.qelos4j.micronaut.internal.security;

import io.micronaut.context.ApplicationContext;
import io.micronaut.context.annotation.Requires;
import io.micronaut.core.order.Ordered;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.ResponseFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.http.server.exceptions.ExceptionHandler;
import io.micronaut.inject.BeanDefinition;
import io.micronaut.security.authentication.AuthorizationException;
import io.micronaut.security.authentication.DefaultAuthorizationExceptionHandler;
import io.micronaut.security.filters.SecurityFilter;
import org.qelos4j.QelosIntegrator;
import org.qelos4j.micronaut.internal.http.QelosFilter;
import org.qelos4j.micronaut.internal.http.RequestState;
import org.qelos4j.micronaut.internal.http.Responses;
import org.qelos4j.model.AuthStatus;
import org.qelos4j.spi.Exchange;

/**
 * Replaces Micronaut Security's refusal with core's: a 503 when the caller, or their workspace role, is unknown because
 * Qelos is down, and a page for a browser when the built-in pages are on.
 */
@ServerFilter(value = ServerFilter.MATCH_ALL_PATTERN, appendContextPath = false)
@Requires(classes = SecurityFilter.class)
final class RefusalFilter implements Ordered {
    private final boolean bridged;
    private final ApplicationContext app;

    RefusalFilter(QelosIntegrator qelos, ApplicationContext app) {
        this.bridged = qelos.pipeline().bridgesSecurity();
        this.app = app;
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
        if (byOutage == null && response.code() < 300) {
            return response;
        }
        return request.getAttribute(SecurityFilter.REJECTION).orElse(null) instanceof HttpStatus rejection
                        && (rejection == byOutage || needsPage(exchange, rejection))
                ? Responses.of(exchange.deny())
                : response;
    }

    /** By default Micronaut sends a refused browser to the home page. What the app has set up in its place stands. */
    private boolean needsPage(Exchange exchange, HttpStatus rejection) {
        boolean forbidden = rejection == HttpStatus.FORBIDDEN;
        return exchange.wantsPage()
                && forbidden == exchange.context().user().isPresent()
                && !app.containsProperty(
                        "micronaut.security.redirect." + (forbidden ? "forbidden" : "unauthorized") + ".url")
                && !hasOwnHandler();
    }

    private boolean hasOwnHandler() {
        for (BeanDefinition<?> handler : app.getBeanDefinitions(ExceptionHandler.class)) {
            if (!DefaultAuthorizationExceptionHandler.class.equals(handler.getBeanType())
                    && handler.getTypeArguments(ExceptionHandler.class).stream()
                            .anyMatch(handled -> AuthorizationException.class.equals(handled.getType()))) {
                return true;
            }
        }
        return false;
    }

    @Override
    public int getOrder() {
        return QelosFilter.ORDER + 1;
    }
}
