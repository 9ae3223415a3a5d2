package org.qelos4j.quarkus.internal.security;

import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.vertx.core.Handler;
import io.vertx.ext.web.RoutingContext;
import org.qelos4j.QelosPrincipal;
import org.qelos4j.quarkus.internal.http.Exchanges;
import org.qelos4j.quarkus.internal.routes.ServerEndpoints;
import org.qelos4j.spi.Exchange;

/**
 * Gives a signed-in {@code @ServerEndpoint} session its principal. The session takes it from the request's user, which
 * only Quarkus Security with proactive authentication has set by then.
 */
public final class SocketPrincipalFilter implements Handler<RoutingContext> {
    private final ServerEndpoints endpoints;

    public SocketPrincipalFilter(ServerEndpoints endpoints) {
        this.endpoints = endpoints;
    }

    @Override
    public void handle(RoutingContext routing) {
        Exchange exchange = Exchanges.of(routing);
        if (exchange == null
                || exchange.context().user().isEmpty()
                || routing.user() != null
                || !endpoints.serves(routing)) {
            routing.next();
            return;
        }
        QuarkusHttpUser.getSecurityIdentity(routing, null)
                .replaceIfNullWith(() -> new SocketIdentity(
                        new QelosPrincipal(exchange.context().requireUser()), exchange.securityRoles()))
                .subscribe()
                .with(
                        identity -> {
                            if (!identity.isAnonymous()) {
                                QuarkusHttpUser.setIdentity(identity, routing);
                            }
                            routing.next();
                        },
                        failure -> {
                            if (!routing.failed() && !routing.response().ended()) {
                                routing.fail(failure);
                            }
                        });
    }
}
