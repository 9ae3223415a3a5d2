package org.qelos4j.quarkus.internal.security;

import io.quarkus.runtime.StartupEvent;
import io.quarkus.security.identity.IdentityProvider;
import io.quarkus.security.runtime.X509IdentityProvider;
import io.quarkus.vertx.http.runtime.security.BasicAuthenticationMechanism;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.quarkus.vertx.http.security.HttpSecurity;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.Config;
import org.qelos4j.QelosIntegrator;
import org.qelos4j.quarkus.internal.security.QelosAuthenticationMechanism.Turn;

/** Joins Quarkus Security. Our mechanism is no bean, because any such bean turns off the implicit Basic mechanism. */
@Singleton
public class SecurityBridge {
    /** These are there whether or not the app has users. */
    private static final Set<Class<?>> ALWAYS_PRESENT =
            Set.of(QelosIdentityProvider.class, X509IdentityProvider.class, BasicAuthenticationMechanism.class);

    private volatile boolean enabled;

    /** This event can come before the beans that the integrator needs, so it is asked only where it has to be. */
    void join(@Observes HttpSecurity security, Config config, Provider<QelosIntegrator> integrator) {
        if (!config.getValue("quarkus.http.auth.inclusive", Boolean.class)) {
            security.mechanism(mechanism(Turn.BEFORE_TOKENS)).mechanism(mechanism(Turn.LAST));
        } else if (integrator.get().pipeline().bridgesSecurity()) {
            security.mechanism(mechanism(Turn.ONLY));
        }
    }

    private HttpAuthenticationMechanism mechanism(Turn turn) {
        return new QelosAuthenticationMechanism(turn, () -> enabled);
    }

    void start(
            @Observes StartupEvent startup,
            QelosIntegrator integrator,
            Instance<IdentityProvider<?>> providers,
            Instance<HttpAuthenticationMechanism> mechanisms) {
        enabled = integrator.pipeline().bridgesSecurity();
        // By class, so that no bean of the app's is made any earlier than it was.
        Stream.concat(providers.handlesStream(), mechanisms.handlesStream())
                .map(handle -> handle.getBean().getBeanClass())
                .filter(type -> !ALWAYS_PRESENT.contains(type))
                .findFirst()
                .ifPresent(type -> integrator.pipeline().foundOwnUsers(type.getName()));
    }
}
