package org.qelos4j.quarkus.deployment;

import io.quarkus.runtime.annotations.ConfigRoot;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** Dev Services for Qelos. */
@ConfigRoot
@ConfigMapping(prefix = "quarkus.qelos.devservices")
public interface QelosDevServicesConfig {
    /** Whether to start a stand-in for Qelos in dev and test mode, when {@code qelos.app-url} is not set. */
    @WithDefault("true")
    boolean enabled();
}
