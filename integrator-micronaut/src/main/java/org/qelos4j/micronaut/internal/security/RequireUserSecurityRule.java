package org.qelos4j.micronaut.internal.security;

import io.micronaut.context.annotation.Requires;
import io.micronaut.http.HttpRequest;
import io.micronaut.security.authentication.Authentication;
import io.micronaut.security.rules.SecurityRule;
import io.micronaut.security.rules.SecurityRuleResult;
import io.micronaut.web.router.RouteAttributes;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;
import org.qelos4j.micronaut.internal.http.HandlerRules;
import org.qelos4j.micronaut.internal.http.RequestState;
import org.reactivestreams.Publisher;
import reactor.core.publisher.Mono;

/**
 * Micronaut's {@code SecurityFilter} refuses a route for which every rule is UNKNOWN. This rule allows a route whose
 * {@code @RequireUser} the caller has met. It comes last, so that any rule of the app's can still refuse.
 */
@Singleton
@Requires(classes = SecurityRule.class)
final class RequireUserSecurityRule implements SecurityRule<HttpRequest<?>> {
    private final HandlerRules rules;

    RequireUserSecurityRule(HandlerRules rules) {
        this.rules = rules;
    }

    @Override
    public Publisher<SecurityRuleResult> check(HttpRequest<?> request, @Nullable Authentication authentication) {
        boolean checked = RequestState.exchangeOf(request) != null
                && RouteAttributes.getRouteInfo(request)
                        .filter(route -> !rules.of(route).isEmpty())
                        .isPresent();
        return Mono.just(checked ? SecurityRuleResult.ALLOWED : SecurityRuleResult.UNKNOWN);
    }

    @Override
    public int getOrder() {
        return LOWEST_PRECEDENCE;
    }
}
