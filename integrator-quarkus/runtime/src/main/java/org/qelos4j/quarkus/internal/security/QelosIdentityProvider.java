package org.qelos4j.quarkus.internal.security;

import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.IdentityProvider;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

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
        return Uni.createFrom().item(new QelosSecurityIdentity(request.exchange(), request.getAttributes()));
    }
}
