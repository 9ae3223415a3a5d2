package org.qelos4j.quarkus.deployment;

import io.quarkus.deployment.annotations.BuildProducer;
import io.quarkus.deployment.annotations.BuildStep;
import io.quarkus.deployment.builditem.CuratedApplicationShutdownBuildItem;
import io.quarkus.deployment.builditem.DevServicesResultBuildItem;
import io.quarkus.deployment.builditem.LaunchModeBuildItem;
import io.quarkus.deployment.dev.devservices.DevServicesConfig;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.smallrye.config.SmallRyeConfig;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.qelos4j.QelosConfigException;
import org.qelos4j.quarkus.internal.QelosSettings;
import org.qelos4j.testkit.FakeQelos;

/** Starts the stand-in. It runs in the build's class loader, and so is never packaged with the app. */
class QelosDevServicesProcessor {
    private static final Logger LOG = Logger.getLogger(QelosDevServicesProcessor.class);
    private static final String APP_URL = "qelos.app-url";

    /** Outlives a live reload, so that developers stay signed in and keep their data. */
    private static @Nullable FakeQelos running;

    @BuildStep(onlyIf = DevServicesConfig.Enabled.class)
    void standIn(
            LaunchModeBuildItem launch,
            QelosDevServicesConfig config,
            CuratedApplicationShutdownBuildItem shutdown,
            BuildProducer<DevServicesResultBuildItem> services) {
        if (!launch.getLaunchMode().isDevOrTest() || !config.enabled() || hasUrl()) {
            stop();
            return;
        }
        services.produce(DevServicesResultBuildItem.discovered()
                .feature(QelosProcessor.FEATURE)
                .description("A stand-in for Qelos, with demo data")
                .config(Map.of(APP_URL, start(shutdown).url()))
                .build());
    }

    private static boolean hasUrl() {
        SmallRyeConfig config = ConfigProvider.getConfig().unwrap(SmallRyeConfig.class);
        if (config.getConfigValue(APP_URL).getRawValue() != null) {
            return true;
        }
        try {
            return QelosSettings.read(config).appUrl().isPresent();
        } catch (QelosConfigException | ConfigurationException reportedAtStartUp) {
            // Not an error yet: a test resource may still supply what is missing.
            return false;
        }
    }

    private static synchronized FakeQelos start(CuratedApplicationShutdownBuildItem shutdown) {
        if (running == null) {
            running = FakeQelos.start();
            shutdown.addCloseTask(QelosDevServicesProcessor::stop, true);
            String logins = running.seedDemo().stream()
                    .map(user -> user.username() + " / " + user.password())
                    .collect(Collectors.joining(", "));
            LOG.infof("Dev Services started a stand-in for Qelos at %s. Demo logins: %s", running.url(), logins);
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
