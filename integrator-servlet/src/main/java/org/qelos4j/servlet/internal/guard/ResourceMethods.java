package org.qelos4j.servlet.internal.guard;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a Jakarta REST resource, or sub-resource, from its annotations. */
public final class ResourceMethods {
    private static final String PATH = "jakarta.ws.rs.Path";

    private ResourceMethods() {}

    /** The resource methods and sub-resource locators. */
    public static List<Method> of(Class<?> type) {
        return GuardedClass.allMethods(type)
                .filter(method -> pathOf(method).isPresent() || !isLocator(method))
                .toList();
    }

    /** Of a method that {@link #of} gave: whether it has no HTTP method. */
    public static boolean isLocator(Method method) {
        return Stream.of(method.getAnnotations())
                .noneMatch(annotation ->
                        Handlers.has(annotation.annotationType().getAnnotations(), "jakarta.ws.rs.HttpMethod"));
    }

    public static Optional<String> pathOf(Method method) {
        return Handlers.valueOf(method.getAnnotations(), PATH);
    }

    /** Empty for a sub-resource. */
    public static Optional<String> pathOf(Class<?> type) {
        return GuardedClass.withSupertypes(type).stream()
                .flatMap(owner -> Handlers.valueOf(owner.getAnnotations(), PATH).stream())
                .findFirst();
    }

    /** Throws for a guard of this resource that would do nothing, or that covers a method which takes a forgeable caller. */
    public static void check(Class<?> type) {
        GuardedClass guards = GuardedClass.of(type);
        if (guards.uses().isEmpty()) {
            return;
        }
        List<Method> methods = of(type);
        for (GuardedClass.Use use : guards.uses()) {
            if (use.method() != null && methods.stream().noneMatch(use::covers) && !Handlers.springGuardsBeans()) {
                throw new IllegalStateException(
                        "@RequireUser on " + use.place() + " would guard nothing, since that is no"
                                + " resource method. Move it to one, or call QelosContext.current().requireUser().");
            }
        }
        methods.stream()
                .filter(method -> !guards.covering(method).isEmpty())
                .forEach(method -> CallerParameters.refuse(type, method));
    }
}
