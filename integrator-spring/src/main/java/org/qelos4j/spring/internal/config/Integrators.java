package org.qelos4j.spring.internal.config;

import io.micrometer.core.instrument.MeterRegistry;
import org.qelos4j.HookHandler;
import org.qelos4j.QelosConfig;
import org.qelos4j.QelosIntegrator;
import org.qelos4j.QelosListener;
import org.qelos4j.TokenRefreshHandler;
import org.qelos4j.WorkspaceResolver;
import org.qelos4j.spi.QelosMetrics;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.ClassUtils;

/** Builds the integrator from the app's settings and beans. */
public final class Integrators {
    private static final boolean MICROMETER =
            ClassUtils.isPresent("io.micrometer.core.instrument.MeterRegistry", Integrators.class.getClassLoader());

    private Integrators() {}

    public static QelosIntegrator create(ConfigurableApplicationContext context) {
        QelosConfig config = context.getBeanProvider(QelosConfig.class)
                .getIfAvailable(() -> EnvironmentSettings.read(context.getEnvironment()));
        QelosIntegrator.Builder builder = QelosIntegrator.builder(config);
        context.getBeanProvider(WorkspaceResolver.class).ifAvailable(builder::workspaceResolver);
        context.getBeanProvider(TokenRefreshHandler.class).ifAvailable(builder::onTokenRefresh);
        context.getBeanProvider(QelosListener.class).orderedStream().forEach(builder::listener);
        Iterable<HookHandler> hookHandlers =
                () -> context.getBeanProvider(HookHandler.class).orderedStream().iterator();
        builder.hookHandlers(hookHandlers);
        if (MICROMETER && (config.appUrl().isPresent() || config.startsStandIn())) {
            Metrics.add(builder, context);
        }
        return builder.build();
    }

    /** Loaded only where Micrometer is. */
    private static final class Metrics {
        static void add(QelosIntegrator.Builder builder, ApplicationContext context) {
            if (context.getBeanProvider(QelosListener.class).stream().noneMatch(QelosMetrics.class::isInstance)) {
                context.getBeanProvider(MeterRegistry.class)
                        .ifUnique(registry -> builder.listener(new QelosMetrics(registry)));
            }
        }
    }
}
