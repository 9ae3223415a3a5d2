package org.qelos4j.quarkus.internal.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import java.util.ArrayList;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveContainerRequestContext;
import org.jspecify.annotations.Nullable;
import org.qelos4j.quarkus.internal.http.Exchanges;
import org.qelos4j.spi.Exchange;
import org.qelos4j.spi.Reply;

/**
 * Gives Quarkus Security's refusals, which have no body, the built-in page. It is a filter because an exception mapper
 * would displace Quarkus's or the app's, even with the pages off.
 */
@Singleton
public class RefusalPageFilter implements ContainerResponseFilter {
    private static final String CHALLENGE_PAGE = RefusalPageFilter.class.getName();
    private static final int UNAUTHORIZED = 401;
    private static final int FORBIDDEN = 403;

    /** Keeps the page that a challenge cannot carry, if it has one. */
    static void keepChallenge(RoutingContext routing, Reply.Whole refusal) {
        Exchange exchange = Exchanges.of(routing);
        if (exchange != null && exchange.wantsPage() && !refusal.body().isEmpty()) {
            routing.put(CHALLENGE_PAGE, refusal);
        }
    }

    static Reply.@Nullable Whole challengePage(RoutingContext routing) {
        return routing.get(CHALLENGE_PAGE);
    }

    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) {
        if (response.getStatus() < UNAUTHORIZED || response.hasEntity()) {
            return;
        }
        RoutingContext routing = ((ResteasyReactiveContainerRequestContext) request).getServerRequestContext()
                        instanceof ResteasyReactiveRequestContext context
                ? context.unwrap(RoutingContext.class)
                : null;
        Reply.Whole page = routing == null ? null : pageFor(routing, response.getStatus());
        if (page != null) {
            response.setStatus(page.status());
            response.setEntity(page.body().getBytes(UTF_8));
            page.headers().forEach((name, values) -> response.getHeaders().put(name, new ArrayList<>(values)));
        }
    }

    private static Reply.@Nullable Whole pageFor(RoutingContext routing, int status) {
        Exchange exchange = Exchanges.of(routing);
        if (exchange == null || !exchange.wantsPage()) {
            return null;
        }
        return status == FORBIDDEN && exchange.context().user().isPresent() ? exchange.deny() : challengePage(routing);
    }
}
