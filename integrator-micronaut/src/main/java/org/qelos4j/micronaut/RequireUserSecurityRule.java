package org.qelos4j.micronaut;

import io.micronaut.context.annotation.Requires;
import io.micronaut.http.HttpRequest;
import io.micronaut.security.authentication.Authentication;
import io.micronaut.security.rules.SecurityRule;
import io.micronaut.security.rules.SecurityRuleResult;
import io.micronaut.web.router.RouteAttributes;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import reactor.core.publisher.Mono;

/**
 * Micronaut Security refuses a route that no rule speaks for. This one speaks for a route whose {@code @RequireUser}
 * the caller has met, and comes last, so that any rule of the app's can still refuse.
 */
@Singleton
@Requires(classes = SecurityRule.class)
final class RequireUserSecurityRule implements SecurityRule<HttpRequest<?>> {
    private final RouteRules rules;

    RequireUserSecurityRule(RouteRules rules) {
        this.rules = rules;
    }

    @Override
    public Publisher<SecurityRuleResult> check(HttpRequest<?> request, @Nullable Authentication authentication) {
        boolean checked = RequestState.of(request) != null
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
