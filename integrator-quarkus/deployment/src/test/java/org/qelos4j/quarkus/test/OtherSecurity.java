package org.qelos4j.quarkus.test;

import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.SecurityIdentityAugmentor;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;

/** The app's own parts of Quarkus Security. */
final class OtherSecurity {
    private OtherSecurity() {}

    /** Like OIDC and JWT, it refuses any Bearer token but its own. */
    @Singleton
    static class RobotTokens implements HttpAuthenticationMechanism {
        @Override
        public Uni<SecurityIdentity> authenticate(RoutingContext routing, IdentityProviderManager providers) {
            String header = routing.request().getHeader("Authorization");
            if (header == null) {
                return Uni.createFrom().nullItem();
            }
            return header.equals("Bearer robot")
                    ? Uni.createFrom()
                            .item(QuarkusSecurityIdentity.builder()
                                    .setPrincipal(() -> "robot")
                                    .build())
                    : Uni.createFrom().failure(new AuthenticationFailedException());
        }

        @Override
        public Uni<ChallengeData> getChallenge(RoutingContext routing) {
            return Uni.createFrom().item(new ChallengeData(401, "WWW-Authenticate", "Robot"));
        }
    }

    @Singleton
    static class ExtraRole implements SecurityIdentityAugmentor {
        @Override
        public Uni<SecurityIdentity> augment(SecurityIdentity identity, AuthenticationRequestContext context) {
            return Uni.createFrom()
                    .item(
                            identity.isAnonymous()
                                    ? identity
                                    : QuarkusSecurityIdentity.builder(identity)
                                            .addRole("extra")
                                            .build());
        }
    }
}
