package org.qelos4j.servlet.internal.rest;

import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.Configuration;
import jakarta.ws.rs.core.FeatureContext;
import org.glassfish.jersey.internal.spi.ForcedAutoDiscoverable;
import org.qelos4j.servlet.QelosFeature;

/** Jersey runs this even where the app has turned service loading off, which would otherwise turn its guards off. */
public final class JerseyDiscovery implements ForcedAutoDiscoverable {
    @Override
    public void configure(FeatureContext context) {
        Configuration configuration = context.getConfiguration();
        if (configuration.getRuntimeType() == RuntimeType.SERVER && !configuration.isRegistered(QelosFeature.class)) {
            context.register(QelosFeature.class);
        }
    }
}
