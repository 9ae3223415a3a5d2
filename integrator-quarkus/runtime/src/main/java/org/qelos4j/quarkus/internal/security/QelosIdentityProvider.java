package org.qelos4j.quarkus.internal.security;

import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.IdentityProvider;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.HttpSecurityUtils;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Objects;
import org.qelos4j.QelosPrincipal;
import org.qelos4j.quarkus.internal.http.Exchanges;
import org.qelos4j.spi.Exchange;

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
        Exchange exchange = Objects.requireNonNull(Exchanges.of(HttpSecurityUtils.getRoutingContextAttribute(request)));
        return Uni.createFrom()
                .item(QuarkusSecurityIdentity.builder()
                        .setPrincipal(new QelosPrincipal(exchange.context().requireUser()))
                        .addRoles(exchange.securityRoles())
                        .addAttributes(request.getAttributes())
                        .build());
    }
}
