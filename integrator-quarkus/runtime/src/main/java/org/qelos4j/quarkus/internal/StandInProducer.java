package org.qelos4j.quarkus.internal;

import io.quarkus.arc.BeanCreator;
import io.quarkus.arc.DefaultBean;
import io.quarkus.arc.SyntheticCreationalContext;
import io.smallrye.config.SmallRyeConfig;
import jakarta.annotation.Priority;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.Config;
import org.qelos4j.QelosConfig;
import org.qelos4j.QelosIntegrator;

/**
 * Lets a test inject the stand-in. The one from Dev Services belongs to the build's class loader, which a test cannot
 * reach, so the app starts its own.
 */
@Singleton
public class StandInProducer {
    @Produces
    @Singleton
    @DefaultBean
    @Priority(1)
    QelosConfig config(Config config) {
        return QelosSettings.readWithOwnStandIn(config.unwrap(SmallRyeConfig.class));
    }

    /** Makes the {@code FakeQelos} bean, whose type this module cannot name: it goes into production builds. */
    public static final class Creator implements BeanCreator<Object> {
        @Override
        public Object create(SyntheticCreationalContext<Object> context) {
            return context.getInjectedReference(QelosIntegrator.class)
                    .standIn(Object.class)
                    .orElseThrow(
                            () -> new IllegalStateException(
                                    "There is no FakeQelos to inject. Set qelos.app-url only"
                                            + " outside tests, as %prod.qelos.app-url. If Dev Services are off, set qelos.stand-in=true."));
        }
    }
}
