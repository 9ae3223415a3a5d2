package org.qelos4j.quarkus.internal.security;

import io.netty.handler.codec.http.HttpResponseStatus;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.AuthenticationRequest;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.quarkus.vertx.http.runtime.security.HttpCredentialTransport;
import io.quarkus.vertx.http.runtime.security.HttpSecurityUtils;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.qelos4j.model.AuthStatus;
import org.qelos4j.quarkus.internal.http.Exchanges;
import org.qelos4j.spi.AccessRule;
import org.qelos4j.spi.Exchange;
import org.qelos4j.spi.Reply;

/** Gives Quarkus Security the user whom the filter has already looked up. Other requests go to other mechanisms. */
final class QelosAuthenticationMechanism implements HttpAuthenticationMechanism {
    /** Where an instance stands among the app's own mechanisms. */
    enum Turn {
        /**
         * Takes only what cannot wait: a Bearer token of Qelos's, which OIDC and JWT would refuse, the redirect to
         * {@code login-url}, and an outage.
         */
        BEFORE_TOKENS,
        /** Takes the rest, so that the app's own users and challenges stay as they were. */
        LAST,
        /** Takes everything, under inclusive authentication, where Quarkus counts the mechanisms that gave an identity. */
        ONLY
    }

    private static final HttpCredentialTransport TRANSPORT =
            new HttpCredentialTransport(HttpCredentialTransport.Type.COOKIE, "qelos");

    private final Turn turn;
    private final BooleanSupplier enabled;

    QelosAuthenticationMechanism(Turn turn, BooleanSupplier enabled) {
        this.turn = turn;
        this.enabled = enabled;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext routing, IdentityProviderManager providers) {
        Exchange exchange = exchangeOf(routing);
        if (exchange == null || exchange.context().status() == AuthStatus.ANONYMOUS) {
            return Uni.createFrom().nullItem();
        }
        if (exchange.context().status() != AuthStatus.AUTHENTICATED) {
            // Another mechanism's 401 would tell the user to sign in again.
            claimChallenge(routing);
            return Uni.createFrom().nullItem();
        }
        if (turn == Turn.BEFORE_TOKENS && !exchange.signedInByBearerHeader()) {
            return Uni.createFrom().nullItem();
        }
        claimChallenge(routing);
        // Quarkus runs the app's SecurityIdentityAugmentors only for an identity that comes from a provider.
        return providers.authenticate(
                HttpSecurityUtils.setRoutingContextAttribute(new QelosAuthenticationRequest(), routing));
    }

    /** {@code HttpAuthenticator.sendChallenge} asks only the mechanism under this key. */
    private void claimChallenge(RoutingContext routing) {
        routing.put(HttpAuthenticationMechanism.class.getName(), this);
    }

    private @Nullable Exchange exchangeOf(RoutingContext routing) {
        return enabled.getAsBoolean() ? Exchanges.of(routing) : null;
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext routing) {
        return Uni.createFrom()
                .optional(Optional.ofNullable(exchangeOf(routing))
                        .flatMap(exchange -> exchange.check(AccessRule.USER))
                        .filter(refusal -> turn != Turn.BEFORE_TOKENS
                                || refusal.status() != HttpResponseStatus.UNAUTHORIZED.code())
                        .map(refusal -> {
                            RefusalPageFilter.keepChallenge(routing, refusal);
                            return challenge(refusal);
                        }));
    }

    /** A path policy comes here, and not through Quarkus REST. Quarkus ends the response only if this has not. */
    @Override
    public Uni<Boolean> sendChallenge(RoutingContext routing) {
        return HttpAuthenticationMechanism.super.sendChallenge(routing).invoke(sent -> {
            Reply.Whole page = RefusalPageFilter.challengePage(routing);
            if (sent && page != null) {
                routing.response().putHeader("Content-Type", page.headers().getOrDefault("Content-Type", List.of()));
                routing.response().end(page.body());
            }
        });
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

    /** A permission that names {@code qelos} gets the first instance with that name, and it has to take every user. */
    @Override
    public Uni<HttpCredentialTransport> getCredentialTransport(RoutingContext routing) {
        return turn == Turn.BEFORE_TOKENS
                ? Uni.createFrom().nullItem()
                : Uni.createFrom().item(TRANSPORT);
    }

    /** OIDC's is one above the default, and JWT's is the default. */
    @Override
    public int getPriority() {
        return turn == Turn.LAST ? Integer.MIN_VALUE : DEFAULT_PRIORITY + 2;
    }
}
