package org.qelos4j.servlet;

import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.Feature;
import jakarta.ws.rs.core.FeatureContext;
import org.qelos4j.servlet.internal.guard.Handlers;
import org.qelos4j.servlet.internal.rest.ResourceGuards;
import org.qelos4j.servlet.internal.rest.ResourcePaths;
import org.qelos4j.servlet.internal.rest.SdkExceptionMapper;

/**
 * Applies {@code @RequireUser} to Jakarta REST resources, and answers the SDK exceptions that they do not catch. It needs
 * {@link QelosFilter} in front of them.
 *
 * <p>Jersey and RESTEasy find it by themselves. Register it in a runtime that does not load features as services.
 */
public final class QelosFeature implements Feature {
    /** The Quarkus extension does this work itself. */
    private static final String QUARKUS_EXTENSION = "org.qelos4j.quarkus.internal.QelosRecorder";

    @Override
    public boolean configure(FeatureContext context) {
        if (context.getConfiguration().getRuntimeType() == RuntimeType.CLIENT
                || Handlers.isPresent(QUARKUS_EXTENSION)) {
            return false;
        }
        if (Handlers.isPresent("jakarta.servlet.Servlet")) {
            context.register(ResourcePaths.class);
            // A mapper of the app's own for the same exception comes first.
            context.register(SdkExceptionMapper.class, Priorities.USER + 1000);
        }
        context.register(ResourceGuards.class);
        return true;
    }
}
