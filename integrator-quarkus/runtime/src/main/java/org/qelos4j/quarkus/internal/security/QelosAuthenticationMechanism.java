package org.qelos4j.quarkus.internal.security;

import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.AuthenticationRequest;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.quarkus.vertx.http.runtime.security.HttpCredentialTransport;
import io.quarkus.vertx.http.runtime.security.HttpSecurityUtils;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.qelos4j.model.AuthStatus;
import org.qelos4j.quarkus.internal.http.Exchanges;
import org.qelos4j.spi.AccessRule;
import org.qelos4j.spi.Exchange;
import org.qelos4j.spi.Reply;

/** Gives Quarkus Security the user whom the filter has already looked up. Other requests go to other mechanisms. */
@Singleton
public class QelosAuthenticationMechanism implements HttpAuthenticationMechanism {
    private static final HttpCredentialTransport TRANSPORT =
            new HttpCredentialTransport(HttpCredentialTransport.Type.COOKIE, "qelos");

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext routing, IdentityProviderManager providers) {
        Exchange exchange = Exchanges.of(routing);
        if (exchange == null || exchange.context().status() == AuthStatus.ANONYMOUS) {
            return Uni.createFrom().nullItem();
        }
        // HttpAuthenticator.sendChallenge uses the mechanism under this key. In an outage, another mechanism's 401
        // would tell the user to sign in again.
        routing.put(HttpAuthenticationMechanism.class.getName(), this);
        if (exchange.context().status() != AuthStatus.AUTHENTICATED) {
            return Uni.createFrom().nullItem();
        }
        // Quarkus runs the app's SecurityIdentityAugmentors only for an identity that comes from a provider.
        return providers.authenticate(
                HttpSecurityUtils.setRoutingContextAttribute(new QelosAuthenticationRequest(), routing));
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext routing) {
        return Uni.createFrom()
                .optional(Optional.ofNullable(Exchanges.of(routing))
                        .flatMap(exchange -> exchange.check(AccessRule.USER))
                        .map(QelosAuthenticationMechanism::challenge));
    }

    /** {@code ChallengeData} cannot carry a body, so the content type is left out too. */
    private static ChallengeData challenge(Reply.Whole refusal) {
        Map<CharSequence, String> headers = new HashMap<>();
        refusal.headers().forEach((name, values) -> {
            if (!name.equalsIgnoreCase("Content-Type")) {
                headers.put(name, String.join(", ", values));
            }
        });
        return new ChallengeData(refusal.status(), headers);
    }

    @Override
    public Set<Class<? extends AuthenticationRequest>> getCredentialTypes() {
        return Set.of(QelosAuthenticationRequest.class);
    }

    @Override
    public Uni<HttpCredentialTransport> getCredentialTransport(RoutingContext routing) {
        return Uni.createFrom().item(TRANSPORT);
    }

    /** Just ahead of OIDC and JWT, which would refuse a Bearer token of Qelos's. */
    @Override
    public int getPriority() {
        return DEFAULT_PRIORITY + 2;
    }
}
