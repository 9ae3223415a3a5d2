package org.qelos4j.quarkus.internal.security;

import io.netty.handler.codec.http.HttpResponseStatus;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.IdentityProvider;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.HttpSecurityUtils;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import org.qelos4j.QelosPrincipal;
import org.qelos4j.quarkus.internal.http.Exchanges;
import org.qelos4j.spi.Exchange;
import org.qelos4j.spi.Reply;

/** Makes the identity, with no further call to Qelos. */
@Singleton
public class QelosIdentityProvider implements IdentityProvider<QelosAuthenticationRequest> {
    @Override
    public Class<QelosAuthenticationRequest> getRequestType() {
        return QelosAuthenticationRequest.class;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(
            QelosAuthenticationRequest request, AuthenticationRequestContext context) {
        RoutingContext routing = HttpSecurityUtils.getRoutingContextAttribute(request);
        Exchange exchange = Objects.requireNonNull(Exchanges.of(routing));
        return Uni.createFrom().completionStage(exchange.awaitSecurityRoles()).map(roles -> {
            if (exchange.lacksWorkspaceRoles()) {
                routing.addHeadersEndHandler(unused -> blameOutage(exchange, routing.response()));
            }
            // The wait may have ended in a rejection.
            return exchange.context()
                    .user()
                    .map(user -> QuarkusSecurityIdentity.builder()
                            .setPrincipal(new QelosPrincipal(user))
                            .addRoles(roles)
                            .addAttributes(request.getAttributes())
                            .build())
                    .orElseThrow(AuthenticationFailedException::new);
        });
    }

    /** Quarkus has several ways to answer 403, and asks us in none of them. */
    private static void blameOutage(Exchange exchange, HttpServerResponse response) {
        if (response.getStatusCode() == HttpResponseStatus.FORBIDDEN.code()) {
            Reply.Whole outage = exchange.deny();
            response.setStatusCode(outage.status())
                    .putHeader("Retry-After", outage.headers().getOrDefault("Retry-After", List.of()));
        }
    }
}
