package org.qelos4j.micronaut.internal;

import io.micronaut.context.exceptions.ConfigurationException;
import io.micronaut.core.reflect.ClassUtils;
import io.micronaut.core.version.VersionUtils;
import java.util.Objects;

/** Refuses a Micronaut on which the app would start and then fail its requests. */
final class Platform {
    /** A class tells the version even where a repackaged jar has lost Micronaut's version file. */
    private static final String NEW_IN_4_10 = "io.micronaut.core.io.buffer.ReadBuffer";

    private static final String NETTY_REQUEST = "io.micronaut.http.server.netty.NettyHttpRequest";

    private Platform() {}

    static void check() {
        ClassLoader loader = Platform.class.getClassLoader();
        if (!ClassUtils.isPresent(NEW_IN_4_10, loader)) {
            throw new ConfigurationException(
                    "integrator-micronaut needs Micronaut 4.10, but this app has micronaut-core "
                            + Objects.requireNonNullElse(VersionUtils.getMicronautVersion(), "of an earlier version")
                            + ". Raise the version of micronaut-parent or micronaut-platform to 4.10");
        }
        if (!ClassUtils.isPresent(NETTY_REQUEST, loader)) {
            throw new ConfigurationException(
                    "integrator-micronaut needs Micronaut's Netty server: add micronaut-http-server-netty");
        }
    }
}
