package org.qelos4j.quarkus.internal;

import io.quarkus.arc.Arc;
import io.quarkus.arc.runtime.BeanContainer;
import io.quarkus.runtime.RuntimeValue;
import io.quarkus.runtime.ShutdownContext;
import io.quarkus.runtime.annotations.Recorder;
import io.quarkus.runtime.configuration.MemorySize;
import io.vertx.core.Handler;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.util.Set;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jboss.resteasy.reactive.server.core.Deployment;
import org.qelos4j.QelosIntegrator;
import org.qelos4j.quarkus.internal.http.Exchanges;
import org.qelos4j.quarkus.internal.http.FailureHandler;
import org.qelos4j.quarkus.internal.http.QelosFilter;
import org.qelos4j.quarkus.internal.http.Server;
import org.qelos4j.quarkus.internal.routes.AppRoutes;
import org.qelos4j.quarkus.internal.routes.OtherRoutes;
import org.qelos4j.quarkus.internal.routes.ServerEndpoints;
import org.qelos4j.quarkus.internal.security.SocketPrincipalFilter;
import org.qelos4j.spi.CurrentContext;

/** Makes the live objects as the app starts. */
@Recorder
public class QelosRecorder {
    /** Also makes the integrator, so that a bad setting stops start-up and not the first request. */
    public Handler<RoutingContext> filter(
            BeanContainer beans,
            RuntimeValue<Deployment> rest,
            String rootPath,
            Set<String> staticFiles,
            Set<String> socketPaths,
            ShutdownContext shutdown) {
        QelosIntegrator integrator = beans.beanInstance(QelosIntegrator.class);
        shutdown.addShutdownTask(CurrentContext.addSource(Exchanges::currentContext));
        AppRoutes routes = new AppRoutes(
                rest.getValue(),
                beans.beanInstance(Router.class),
                new ServerEndpoints(rootPath, socketPaths),
                Arc.container().select(OtherRoutes.class).orElse(OtherRoutes.NONE),
                staticFiles);
        Config config = ConfigProvider.getConfig();
        Server server = new Server(
                rootPath,
                routes,
                config.getOptionalValue("quarkus.http.limits.max-body-size", MemorySize.class)
                        .map(MemorySize::asLongValue)
                        .orElse(Long.MAX_VALUE),
                config.getValue("quarkus.http.enable-compression", Boolean.class));
        return new QelosFilter(integrator.pipeline(), server);
    }

    public Handler<RoutingContext> failureHandler() {
        return new FailureHandler();
    }

    public Handler<RoutingContext> socketPrincipalFilter(
            BeanContainer beans, String rootPath, Set<String> socketPaths) {
        return beans.beanInstance(QelosIntegrator.class).pipeline().bridgesSecurity()
                ? new SocketPrincipalFilter(new ServerEndpoints(rootPath, socketPaths))
                : RoutingContext::next;
    }
}
