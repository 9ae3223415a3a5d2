package org.qelos4j.quarkus.internal;

import io.quarkus.arc.All;
import io.quarkus.arc.DefaultBean;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.smallrye.config.SmallRyeConfig;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.List;
import org.eclipse.microprofile.config.Config;
import org.qelos4j.HookHandler;
import org.qelos4j.QelosConfig;
import org.qelos4j.QelosContext;
import org.qelos4j.QelosIntegrator;
import org.qelos4j.QelosListener;
import org.qelos4j.TokenRefreshHandler;
import org.qelos4j.WorkspaceResolver;
import org.qelos4j.quarkus.internal.http.Exchanges;
import org.qelos4j.quarkus.internal.http.VertxEventLoop;

/** The beans that an app injects. */
@Singleton
public class QelosProducers {
    @Produces
    @Singleton
    @DefaultBean
    QelosConfig config(Config config) {
        return QelosSettings.read(config.unwrap(SmallRyeConfig.class));
    }

    @Produces
    @Singleton
    QelosIntegrator integrator(
            QelosConfig config,
            Instance<WorkspaceResolver> resolver,
            Instance<TokenRefreshHandler> refreshHandler,
            @All List<QelosListener> listeners,
            @Any Instance<HookHandler> hookHandlers) {
        QelosIntegrator.Builder builder = QelosIntegrator.builder(config).eventLoop(new VertxEventLoop());
        // With two such beans, get() stops start-up. Instance.isResolvable would be false, and neither would be used.
        if (!resolver.isUnsatisfied()) {
            builder.workspaceResolver(resolver.get());
        }
        if (!refreshHandler.isUnsatisfied()) {
            builder.onTokenRefresh(refreshHandler.get());
        }
        listeners.forEach(builder::listener);
        return builder.hookHandlers(hookHandlers).build();
    }

    void close(@Disposes QelosIntegrator integrator) {
        integrator.close();
    }

    @Produces
    @RequestScoped
    @DefaultBean
    @Named("qelosContext") // For templates.
    QelosContext context(CurrentVertxRequest request) {
        QelosContext context = Exchanges.contextOf(request.getCurrent());
        if (context == null) {
            throw new IllegalStateException("QelosContext was used outside an HTTP request that Qelos's filter has"
                    + " seen. For background work, inject QelosIntegrator and use serviceSdk().");
        }
        return context;
    }
}
