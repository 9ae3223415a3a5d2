package org.qelos4j.servlet.internal.rest;

import jakarta.servlet.ServletContext;
import jakarta.ws.rs.container.DynamicFeature;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Configuration;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.FeatureContext;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.qelos4j.servlet.internal.container.RestRoutes;

/** Tells the filter which paths the resources serve, so that it does not proxy them. */
public final class ResourcePaths implements DynamicFeature {
    private final Set<Class<?>> recorded = ConcurrentHashMap.newKeySet();

    @Context
    private @Nullable ServletContext app;

    @Context
    private @Nullable Configuration configuration;

    @Override
    public void configure(ResourceInfo resource, FeatureContext context) {
        if (recorded.isEmpty() && configuration != null) {
            // A resource with nothing but sub-resource locators is never passed to this method.
            configuration.getClasses().forEach(this::add);
            configuration.getInstances().forEach(instance -> add(instance.getClass()));
        }
        add(resource.getResourceClass());
    }

    private void add(@Nullable Class<?> resource) {
        if (app != null && resource != null && recorded.add(resource)) {
            RestRoutes.add(app, resource);
        }
    }
}
