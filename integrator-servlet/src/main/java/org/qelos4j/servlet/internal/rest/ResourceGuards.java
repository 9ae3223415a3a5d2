package org.qelos4j.servlet.internal.rest;

import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.DynamicFeature;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.FeatureContext;
import java.lang.reflect.Method;
import org.qelos4j.servlet.internal.guard.ResourceMethods;

/** Puts a {@link ResourceGuard} on each resource method, since any of them may be reached through a guarded locator. */
public final class ResourceGuards implements DynamicFeature {
    @Override
    public void configure(ResourceInfo resource, FeatureContext context) {
        Class<?> type = resource.getResourceClass();
        Method method = resource.getResourceMethod();
        if (type != null && method != null) {
            ResourceMethods.check(type);
            context.register(new ResourceGuard(type, method), Priorities.AUTHORIZATION);
        }
    }
}
