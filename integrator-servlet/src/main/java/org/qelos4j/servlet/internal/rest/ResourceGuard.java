package org.qelos4j.servlet.internal.rest;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.qelos4j.servlet.internal.ServletExchange;
import org.qelos4j.servlet.internal.guard.CallerParameters;
import org.qelos4j.servlet.internal.guard.GuardedClass;

/** Applies the guards of one resource method, and of the resources that led to it. */
public final class ResourceGuard implements ContainerRequestFilter {
    private final Class<?> type;
    private final Method method;
    private final List<GuardedClass.Use> own;
    private final boolean takesCaller;
    private final boolean jerseysOwn;

    ResourceGuard(Class<?> type, Method method) {
        this.type = type;
        this.method = method;
        this.own = GuardedClass.of(type).covering(method);
        this.takesCaller = CallerParameters.takesCaller(type, method);
        this.jerseysOwn = type.getName().startsWith("org.glassfish.jersey.");
    }

    @Override
    public void filter(ContainerRequestContext request) {
        List<GuardedClass.Use> uses = usesFor(request);
        if (uses.isEmpty()) {
            return;
        }
        if (takesCaller) {
            throw CallerParameters.refusal(type, method);
        }
        // In a servlet container, a request's properties are its attributes.
        if (!(request.getProperty(ServletExchange.ATTRIBUTE) instanceof ServletExchange exchange)) {
            throw new IllegalStateException(uses.get(0).place() + " has @RequireUser, but QelosFilter has not seen this"
                    + " request. Map it to /*, ahead of Jakarta REST.");
        }
        exchange.core()
                .checkAll(uses.stream().map(GuardedClass.Use::rule).toList())
                .map(Responses::of)
                .ifPresent(request::abortWith);
    }

    private List<GuardedClass.Use> usesFor(ContainerRequestContext request) {
        // The resource itself comes first, then its parent, and so on.
        List<Object> matched = request.getUriInfo().getMatchedResources();
        // Jersey answers OPTIONS with a method of its own, which a CORS preflight has to reach.
        if (jerseysOwn && request.getMethod().equals("OPTIONS")) {
            return own;
        }
        List<GuardedClass.Use> uses = own;
        for (int i = 0; i < matched.size(); i++) {
            GuardedClass resource = GuardedClass.of(classOf(matched.get(i)));
            if (!resource.uses().isEmpty() && (i > 0 || resource.type() != type)) {
                uses = new ArrayList<>(uses);
                uses.addAll(
                        i == 0
                                ? resource.covering(method)
                                : Locators.guardsOnTheWay(resource, classOf(matched.get(i - 1)), request.getUriInfo()));
            }
        }
        return uses;
    }

    private static Class<?> classOf(Object resource) {
        return resource instanceof Class<?> named ? named : resource.getClass();
    }
}
