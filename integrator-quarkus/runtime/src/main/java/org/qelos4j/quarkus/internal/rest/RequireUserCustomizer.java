package org.qelos4j.quarkus.internal.rest;

import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jboss.resteasy.reactive.common.model.ResourceClass;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.model.HandlerChainCustomizer;
import org.jboss.resteasy.reactive.server.model.ServerResourceMethod;
import org.jboss.resteasy.reactive.server.spi.ServerRestHandler;
import org.qelos4j.quarkus.internal.http.Exchanges;
import org.qelos4j.spi.AccessRule;
import org.qelos4j.spi.Exchange;

/**
 * Guards the methods that have {@code @RequireUser}, and adds nothing to the others. Unlike a request filter, the guard
 * also runs for a sub-resource locator, and before a worker thread is taken.
 */
public final class RequireUserCustomizer implements HandlerChainCustomizer {
    @Override
    public List<ServerRestHandler> handlers(Phase phase, ResourceClass type, ServerResourceMethod method) {
        List<AccessRule> rules = phase == Phase.AFTER_MATCH ? ResourceRules.of(type, method) : List.of();
        return rules.isEmpty() ? List.of() : List.of(request -> guard(request, rules));
    }

    private static void guard(ResteasyReactiveRequestContext request, List<AccessRule> rules) {
        Exchange exchange = Objects.requireNonNull(
                Exchanges.of(request.unwrap(RoutingContext.class)), "Qelos's filter has not seen this request");
        CompletableFuture<?> ready = exchange.readyFor(rules);
        if (ready.isDone()) {
            exchange.checkAll(rules).map(Responses::of).ifPresent(request::abortWith);
            return;
        }
        request.suspend();
        var unused = ready.thenRun(
                        () -> exchange.checkAll(rules).map(Responses::of).ifPresent(request::abortWith))
                .whenComplete((checked, failure) -> {
                    if (failure == null) {
                        request.resume();
                    } else {
                        request.resume(failure);
                    }
                });
    }
}
