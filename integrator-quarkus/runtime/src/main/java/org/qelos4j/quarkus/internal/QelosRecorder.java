package org.qelos4j.quarkus.internal;

import io.quarkus.arc.runtime.BeanContainer;
import io.quarkus.runtime.RuntimeValue;
import io.quarkus.runtime.ShutdownContext;
import io.quarkus.runtime.annotations.Recorder;
import io.quarkus.runtime.configuration.MemorySize;
import io.quarkus.vertx.http.runtime.VertxHttpBuildTimeConfig;
import io.quarkus.vertx.http.runtime.VertxHttpConfig;
import io.vertx.core.Handler;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.util.Set;
import org.jboss.resteasy.reactive.server.core.Deployment;
import org.qelos4j.QelosIntegrator;
import org.qelos4j.quarkus.internal.http.Exchanges;
import org.qelos4j.quarkus.internal.http.FailureHandler;
import org.qelos4j.quarkus.internal.http.QelosFilter;
import org.qelos4j.quarkus.internal.http.Server;
import org.qelos4j.quarkus.internal.routes.AppRoutes;
import org.qelos4j.spi.CurrentContext;

/** Makes the live objects as the app starts. */
@Recorder
public class QelosRecorder {
    private final VertxHttpBuildTimeConfig httpBuildConfig;
    private final RuntimeValue<VertxHttpConfig> httpConfig;

    public QelosRecorder(VertxHttpBuildTimeConfig httpBuildConfig, RuntimeValue<VertxHttpConfig> httpConfig) {
        this.httpBuildConfig = httpBuildConfig;
        this.httpConfig = httpConfig;
    }

    /** Also makes the integrator, so that a bad setting stops start-up and not the first request. */
    public Handler<RoutingContext> filter(
            BeanContainer beans, RuntimeValue<Deployment> rest, Set<String> staticFiles, ShutdownContext shutdown) {
        QelosIntegrator integrator = beans.beanInstance(QelosIntegrator.class);
        shutdown.addShutdownTask(CurrentContext.addSource(Exchanges::currentContext));
        Server server = new Server(
                httpBuildConfig.rootPath().replaceFirst("/+$", ""),
                new AppRoutes(rest.getValue(), beans.beanInstance(Router.class), staticFiles),
                httpConfig
                        .getValue()
                        .limits()
                        .maxBodySize()
                        .map(MemorySize::asLongValue)
                        .orElse(Long.MAX_VALUE),
                httpBuildConfig.enableCompression());
        return new QelosFilter(integrator.pipeline(), server);
    }

    public Handler<RoutingContext> failureHandler() {
        return new FailureHandler();
    }
}
