package org.qelos4j.servlet.internal.guard;

import java.lang.annotation.Annotation;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Recognizes handlers by the names of their annotations and supertypes, since an app may lack those APIs. */
public final class Handlers {
    private static final boolean SPRING_ADAPTER = isPresent("org.qelos4j.spring.QelosAutoConfiguration");

    private Handlers() {}

    /** Whether Spring's adapter is there to enforce the annotation on beans that are no handlers. */
    public static boolean springGuardsBeans() {
        return SPRING_ADAPTER;
    }

    public static boolean isPresent(String className) {
        return Handlers.class.getResource("/" + className.replace('.', '/') + ".class") != null;
    }

    public static boolean extendsAny(Class<?> type, Set<String> classNames) {
        return GuardedClass.withSupertypes(type).stream().map(Class::getName).anyMatch(classNames::contains);
    }

    public static boolean isSocket(Class<?> type) {
        return socketPath(type).isPresent() || extendsAny(type, Set.of("jakarta.websocket.Endpoint"));
    }

    public static Optional<String> socketPath(Class<?> type) {
        return valueOf(type.getAnnotations(), "jakarta.websocket.server.ServerEndpoint");
    }

    static boolean has(Annotation[] annotations, String name) {
        return find(annotations, name).isPresent();
    }

    static Optional<String> valueOf(Annotation[] annotations, String name) {
        return find(annotations, name).map(annotation -> {
            try {
                return (String) annotation.annotationType().getMethod("value").invoke(annotation);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("Cannot read " + annotation, e);
            }
        });
    }

    private static Optional<Annotation> find(Annotation[] annotations, String name) {
        return Stream.of(annotations)
                .filter(annotation -> annotation.annotationType().getName().equals(name))
                .findFirst();
    }
}
