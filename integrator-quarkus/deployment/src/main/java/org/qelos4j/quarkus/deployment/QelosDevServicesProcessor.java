package org.qelos4j.quarkus.deployment;

import io.quarkus.arc.deployment.AdditionalBeanBuildItem;
import io.quarkus.arc.deployment.SyntheticBeanBuildItem;
import io.quarkus.bootstrap.workspace.WorkspaceModule;
import io.quarkus.deployment.annotations.BuildProducer;
import io.quarkus.deployment.annotations.BuildStep;
import io.quarkus.deployment.builditem.CombinedIndexBuildItem;
import io.quarkus.deployment.builditem.CuratedApplicationShutdownBuildItem;
import io.quarkus.deployment.builditem.DevServicesResultBuildItem;
import io.quarkus.deployment.builditem.LaunchModeBuildItem;
import io.quarkus.deployment.dev.devservices.DevServicesConfig;
import io.quarkus.deployment.pkg.builditem.CurateOutcomeBuildItem;
import io.quarkus.runtime.LaunchMode;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.smallrye.config.SmallRyeConfig;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jboss.jandex.ClassType;
import org.jboss.jandex.DotName;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.qelos4j.QelosConfigException;
import org.qelos4j.QelosIntegrator;
import org.qelos4j.quarkus.internal.QelosSettings;
import org.qelos4j.quarkus.internal.StandInProducer;
import org.qelos4j.testkit.DevStandIn;
import org.qelos4j.testkit.FakeQelos;

/** Starts the stand-in. It runs in the build's class loader, and so is never packaged with the app. */
class QelosDevServicesProcessor {
    private static final Logger LOG = Logger.getLogger(QelosDevServicesProcessor.class);
    private static final String APP_URL = "qelos.app-url";

    /** Outlives a live reload, so that developers stay signed in and keep their data. */
    private static @Nullable DevStandIn running;

    @BuildStep(onlyIf = DevServicesConfig.Enabled.class)
    void standIn(
            LaunchModeBuildItem launch,
            QelosDevServicesConfig config,
            CurateOutcomeBuildItem app,
            CuratedApplicationShutdownBuildItem shutdown,
            BuildProducer<DevServicesResultBuildItem> services) {
        if (!launch.getLaunchMode().isDevOrTest() || !config.enabled() || hasUrl()) {
            stop();
            return;
        }
        String url = start(projectFolder(app), shutdown).url();
        services.produce(DevServicesResultBuildItem.discovered()
                .feature(QelosProcessor.FEATURE)
                .description("A stand-in for Qelos, with demo data")
                .config(Map.of(APP_URL, url, QelosSettings.DEV_SERVICE_URL, url))
                .build());
    }

    /** Dev Services run even then, because a test of the packaged app in the same project needs them. */
    @BuildStep
    void injectableStandIn(
            LaunchModeBuildItem launch,
            CombinedIndexBuildItem index,
            BuildProducer<AdditionalBeanBuildItem> beans,
            BuildProducer<SyntheticBeanBuildItem> syntheticBeans) {
        DotName standIn = DotName.createSimple(FakeQelos.class);
        if (launch.getLaunchMode() == LaunchMode.TEST
                && index.getIndex().getKnownClasses().stream()
                        .flatMap(type -> type.fields().stream())
                        .anyMatch(field -> field.type().name().equals(standIn))) {
            beans.produce(new AdditionalBeanBuildItem(StandInProducer.class));
            syntheticBeans.produce(SyntheticBeanBuildItem.configure(standIn)
                    .scope(Singleton.class)
                    .defaultBean()
                    .addInjectionPoint(ClassType.create(QelosIntegrator.class))
                    .creator(StandInProducer.Creator.class)
                    .done());
        }
    }

    private static Path projectFolder(CurateOutcomeBuildItem app) {
        WorkspaceModule module = app.getApplicationModel().getApplicationModule();
        return module == null || module.getModuleDir() == null
                ? Path.of("")
                : module.getModuleDir().toPath();
    }

    private static boolean hasUrl() {
        SmallRyeConfig config = ConfigProvider.getConfig().unwrap(SmallRyeConfig.class);
        if (config.getConfigValue(APP_URL).getRawValue() != null) {
            return true;
        }
        try {
            return QelosSettings.read(config).appUrl().isPresent();
        } catch (QelosConfigException | ConfigurationException reportedAtStartUp) {
            if (reportedAtStartUp instanceof QelosConfigException bad
                    && bad.key().equals("qelos.stand-in")) {
                // It is set beside a URL override. Dev Services would hide that refusal.
                return true;
            }
            // Not an error yet: a test resource may still supply what is missing.
            return false;
        }
    }

    private static synchronized DevStandIn start(Path project, CuratedApplicationShutdownBuildItem shutdown) {
        if (running == null) {
            running = DevStandIn.forProject(project);
            shutdown.addCloseTask(QelosDevServicesProcessor::stop, true);
            LOG.warn(running.notice());
        }
        return running;
    }

    private static synchronized void stop() {
        if (running != null) {
            running.close();
            running = null;
        }
    }
}
