package org.qelos4j.quarkus.deployment;

import io.quarkus.arc.deployment.AdditionalBeanBuildItem;
import io.quarkus.arc.deployment.BeanContainerBuildItem;
import io.quarkus.arc.deployment.SyntheticBeansRuntimeInitBuildItem;
import io.quarkus.arc.deployment.UnremovableBeanBuildItem;
import io.quarkus.deployment.Capabilities;
import io.quarkus.deployment.Capability;
import io.quarkus.deployment.annotations.BuildProducer;
import io.quarkus.deployment.annotations.BuildStep;
import io.quarkus.deployment.annotations.Consume;
import io.quarkus.deployment.annotations.ExecutionTime;
import io.quarkus.deployment.annotations.Produce;
import io.quarkus.deployment.annotations.Record;
import io.quarkus.deployment.builditem.AdditionalIndexedClassesBuildItem;
import io.quarkus.deployment.builditem.CapabilityBuildItem;
import io.quarkus.deployment.builditem.CombinedIndexBuildItem;
import io.quarkus.deployment.builditem.FeatureBuildItem;
import io.quarkus.deployment.builditem.IndexDependencyBuildItem;
import io.quarkus.deployment.builditem.ShutdownContextBuildItem;
import io.quarkus.deployment.builditem.nativeimage.ReflectiveClassBuildItem;
import io.quarkus.deployment.metrics.MetricsCapabilityBuildItem;
import io.quarkus.deployment.pkg.builditem.CurateOutcomeBuildItem;
import io.quarkus.resteasy.reactive.server.deployment.ResteasyReactiveDeploymentBuildItem;
import io.quarkus.resteasy.reactive.spi.ExceptionMapperBuildItem;
import io.quarkus.runtime.metrics.MetricsFactory;
import io.quarkus.vertx.http.deployment.FilterBuildItem;
import io.quarkus.vertx.http.deployment.HttpRootPathBuildItem;
import io.quarkus.vertx.http.deployment.spi.StaticResourcesBuildItem;
import io.quarkus.vertx.http.runtime.security.SecurityHandlerPriorities;
import io.vertx.ext.web.Router;
import jakarta.ws.rs.Priorities;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.qelos4j.model.QelosModel;
import org.qelos4j.quarkus.internal.QelosProducers;
import org.qelos4j.quarkus.internal.QelosRecorder;
import org.qelos4j.quarkus.internal.rest.QelosExceptionMapper;
import org.qelos4j.quarkus.internal.security.QelosIdentityProvider;
import org.qelos4j.quarkus.internal.security.SecurityBridge;
import org.qelos4j.sdk.QelosException;

class QelosProcessor {
    static final String FEATURE = "qelos";

    /** After CORS, whose headers a refusal keeps, and before authentication, which uses what the filter found. */
    private static final int FILTER_PRIORITY =
            (SecurityHandlerPriorities.CORS + SecurityHandlerPriorities.AUTHENTICATION) / 2;

    /** By name, since loading it needs Micrometer. */
    private static final String METRICS_PRODUCER = "org.qelos4j.quarkus.internal.MetricsProducer";

    /** By name, since loading it needs SmallRye Health. */
    private static final String HEALTH = "org.qelos4j.quarkus.internal.HealthRegistration";

    /** By name, since loading it needs the servlet API. */
    private static final String SERVLET_ROUTES = "org.qelos4j.quarkus.internal.routes.ServletRoutes";

    /** By name, since loading it needs the OpenAPI extension. */
    private static final String OPENAPI_FILTER = "org.qelos4j.quarkus.internal.OpenApiModelFilter";

    /** Runs before Quarkus compares capabilities, whose own message names neither us nor the way out. */
    @BuildStep
    @Produce(CapabilityBuildItem.class)
    void refuseResteasyClassic(CurateOutcomeBuildItem app) {
        if (app.getApplicationModel().getExtensionCapabilities().stream()
                .anyMatch(extension -> extension.getProvidesCapabilities().contains(Capability.RESTEASY))) {
            throw new IllegalStateException(
                    "integrator-quarkus is built on Quarkus REST, which cannot share an app with"
                            + " RESTEasy Classic. Replace quarkus-resteasy and the quarkus-resteasy-* extensions with quarkus-rest"
                            + " and quarkus-rest-*, or use integrator-core alone for the SDK.");
        }
    }

    @BuildStep
    FeatureBuildItem feature() {
        return new FeatureBuildItem(FEATURE);
    }

    @BuildStep
    AdditionalBeanBuildItem beans() {
        return AdditionalBeanBuildItem.unremovableOf(QelosProducers.class);
    }

    @BuildStep
    void health(Capabilities capabilities, BuildProducer<AdditionalBeanBuildItem> beans) {
        if (capabilities.isPresent(Capability.SMALLRYE_HEALTH)) {
            beans.produce(AdditionalBeanBuildItem.unremovableOf(HEALTH));
        }
    }

    @BuildStep
    UnremovableBeanBuildItem keepRouter() {
        return UnremovableBeanBuildItem.beanTypes(Router.class);
    }

    @BuildStep
    @Record(ExecutionTime.RUNTIME_INIT)
    @Consume(SyntheticBeansRuntimeInitBuildItem.class)
    FilterBuildItem filter(
            QelosRecorder recorder,
            BeanContainerBuildItem beans,
            ResteasyReactiveDeploymentBuildItem rest,
            Optional<StaticResourcesBuildItem> staticResources,
            HttpRootPathBuildItem root,
            ServerEndpointsBuildItem sockets,
            ShutdownContextBuildItem shutdown) {
        // Only files under /api compete with the proxy, so the rest, which may be thousands, are not recorded.
        Set<String> filesUnderApi = staticResources.stream()
                .flatMap(resources -> resources.getPaths().stream())
                .filter(path -> path.startsWith("/api/"))
                .collect(Collectors.toCollection(HashSet::new));
        return new FilterBuildItem(
                recorder.filter(
                        beans.getValue(),
                        rest.getDeployment(),
                        rootPath(root),
                        filesUnderApi,
                        sockets.paths(),
                        shutdown),
                FILTER_PRIORITY);
    }

    /** Empty, or with no trailing slash. */
    static String rootPath(HttpRootPathBuildItem root) {
        return root.getRootPath().replaceFirst("/+$", "");
    }

    /** Quarkus runs it after the app's own failure handlers. */
    @BuildStep
    @Record(ExecutionTime.RUNTIME_INIT)
    FilterBuildItem failureHandler(QelosRecorder recorder) {
        return FilterBuildItem.ofPreAuthenticationFailureHandler(recorder.failureHandler());
    }

    @BuildStep
    ExceptionMapperBuildItem exceptionMapper() {
        return new ExceptionMapperBuildItem(
                QelosExceptionMapper.class.getName(), QelosException.class.getName(), Priorities.USER + 1, true);
    }

    @BuildStep
    void security(Capabilities capabilities, BuildProducer<AdditionalBeanBuildItem> beans) {
        if (capabilities.isPresent(Capability.SECURITY)) {
            beans.produce(AdditionalBeanBuildItem.unremovableOf(SecurityBridge.class));
            beans.produce(AdditionalBeanBuildItem.unremovableOf(QelosIdentityProvider.class));
        }
    }

    @BuildStep
    void servlets(Capabilities capabilities, BuildProducer<AdditionalBeanBuildItem> beans) {
        if (capabilities.isPresent(Capability.SERVLET)) {
            beans.produce(AdditionalBeanBuildItem.unremovableOf(SERVLET_ROUTES));
        }
    }

    @BuildStep
    void openApi(Capabilities capabilities, BuildProducer<AdditionalIndexedClassesBuildItem> classes) {
        if (capabilities.isPresent(Capability.SMALLRYE_OPENAPI)) {
            classes.produce(new AdditionalIndexedClassesBuildItem(OPENAPI_FILTER));
        }
    }

    @BuildStep
    void metrics(Optional<MetricsCapabilityBuildItem> metrics, BuildProducer<AdditionalBeanBuildItem> beans) {
        if (metrics.isPresent() && metrics.get().metricsSupported(MetricsFactory.MICROMETER)) {
            beans.produce(AdditionalBeanBuildItem.unremovableOf(METRICS_PRODUCER));
        }
    }

    @BuildStep
    IndexDependencyBuildItem indexCore() {
        return new IndexDependencyBuildItem("org.qelos4j", "integrator-core");
    }

    @BuildStep
    ReflectiveClassBuildItem modelsForReflection(CombinedIndexBuildItem index) {
        String[] models = index.getIndex().getClassesInPackage(QelosModel.class.getPackageName()).stream()
                .map(model -> model.name().toString())
                .toArray(String[]::new);
        return ReflectiveClassBuildItem.builder(models).methods().fields().build();
    }
}
