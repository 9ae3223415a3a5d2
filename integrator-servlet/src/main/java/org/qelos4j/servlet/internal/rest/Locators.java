package org.qelos4j.servlet.internal.rest;

import jakarta.ws.rs.core.PathSegment;
import jakarta.ws.rs.core.UriInfo;
import java.lang.reflect.Method;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.qelos4j.servlet.internal.guard.GuardedClass;
import org.qelos4j.servlet.internal.guard.ResourceMethods;

/** Jakarta REST does not say which sub-resource locator it called, so each one that it could have called counts. */
final class Locators {
    private static final Pattern VARIABLES = Pattern.compile("\\{.*}");
    private static final Pattern PLAIN_SEGMENT = Pattern.compile("[\\w.~-]+");

    private static final ClassValue<List<Locator>> OF_CLASS = new ClassValue<>() {
        @Override
        protected List<Locator> computeValue(Class<?> type) {
            return ResourceMethods.of(type).stream()
                    .filter(ResourceMethods::isLocator)
                    .map(Locator::of)
                    .toList();
        }
    };

    private Locators() {}

    private record Locator(Method method, List<String> fixedSegments) {
        static Locator of(Method method) {
            String template = VARIABLES
                    .matcher(ResourceMethods.pathOf(method).orElseThrow())
                    .replaceAll("{}");
            return new Locator(
                    method,
                    Stream.of(template.split("/"))
                            .filter(PLAIN_SEGMENT.asMatchPredicate())
                            .toList());
        }

        boolean mayReturn(Class<?> child) {
            Class<?> returned = method.getReturnType();
            return returned.isAssignableFrom(child)
                    || returned == Class.class
                    || returned.getName().equals("org.glassfish.jersey.server.model.Resource");
        }
    }

    /** The guards on a parent's class, and on its locators that lead to the child. */
    static List<GuardedClass.Use> guardsOnTheWay(GuardedClass parent, Class<?> child, UriInfo uri) {
        List<String> segments =
                uri.getPathSegments().stream().map(PathSegment::getPath).toList();
        List<Locator> all = OF_CLASS.get(parent.type());
        List<Locator> possible = all.stream()
                .filter(locator -> locator.mayReturn(child) && segments.containsAll(locator.fixedSegments()))
                .toList();
        // If none fits, the runtime reads the path differently, and any of them may have been called.
        List<Locator> counted = possible.isEmpty() ? all : possible;
        return parent.uses().stream()
                .filter(use ->
                        use.method() == null || counted.stream().anyMatch(locator -> use.covers(locator.method())))
                .toList();
    }
}
