package org.qelos4j.micronaut.internal;

import io.micronaut.context.BeanProvider;
import io.micronaut.context.annotation.Bean;
import io.micronaut.context.annotation.Context;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Prototype;
import io.micronaut.context.env.Environment;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.qelos4j.HookHandler;
import org.qelos4j.QelosConfig;
import org.qelos4j.QelosIntegrator;
import org.qelos4j.QelosListener;
import org.qelos4j.TokenRefreshHandler;
import org.qelos4j.WorkspaceResolver;

/** Makes the integrator from the app's settings and beans. */
@Factory
final class QelosFactory {
    @Singleton
    QelosConfig config(Environment environment) {
        return EnvironmentSettings.read(environment);
    }

    /** A bean of its own, so that a {@code BeanCreatedEventListener} can adjust it. */
    @Prototype
    QelosIntegrator.Builder builder(
            QelosConfig config,
            Optional<WorkspaceResolver> resolver,
            Optional<TokenRefreshHandler> refreshHandler,
            List<QelosListener> listeners,
            BeanProvider<HookHandler> hookHandlers) {
        Platform.check();
        QelosIntegrator.Builder builder = QelosIntegrator.builder(config).eventLoop(new NonBlockingThreads());
        resolver.ifPresent(builder::workspaceResolver);
        refreshHandler.ifPresent(builder::onTokenRefresh);
        listeners.forEach(builder::listener);
        return builder.hookHandlers(hookHandlers);
    }

    /** Eager, so that a bad setting stops start-up. */
    @Context
    @Bean(preDestroy = "close")
    QelosIntegrator integrator(QelosIntegrator.Builder builder) {
        return builder.build();
    }
}
