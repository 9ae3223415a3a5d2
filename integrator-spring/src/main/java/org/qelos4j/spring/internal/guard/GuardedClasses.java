package org.qelos4j.spring.internal.guard;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.qelos4j.spring.internal.handler.GuardAnnotations;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.util.ClassUtils;

/** Inspects each class once. */
final class GuardedClasses {
    private final Map<Class<?>, Optional<GuardedClass>> known = new ConcurrentHashMap<>();

    /** The bean's class, and any interface that only its proxy has, as for a repository; if they have guards. */
    List<GuardedClass> ofBean(Object bean) {
        return of(bean.getClass(), AopProxyUtils.ultimateTargetClass(bean));
    }

    List<GuardedClass> ofType(Class<?> type) {
        return of(type, type);
    }

    private List<GuardedClass> of(Class<?> exposed, Class<?> target) {
        Class<?> own = hasOnlyInterfaces(target) ? Object.class : ClassUtils.getUserClass(target);
        Stream<Class<?>> added = Stream.of(exposed.getInterfaces()).filter(contract -> !contract.isAssignableFrom(own));
        return Stream.concat(Stream.of(own), added)
                .flatMap(type -> known.computeIfAbsent(type, GuardedClasses::inspect).stream())
                .toList();
    }

    static boolean hasOnlyInterfaces(Class<?> type) {
        return Proxy.isProxyClass(type) || ClassUtils.isLambdaClass(type);
    }

    private static Optional<GuardedClass> inspect(Class<?> type) {
        try {
            return GuardAnnotations.anywhereIn(type).findAny().map(any -> new GuardedClass(type));
        } catch (LinkageError | TypeNotPresentException broken) {
            if (mayHaveGuard(type)) {
                Obstacles.refuse(List.of(uninspectable(type.getName(), broken)));
            }
            return Optional.empty();
        }
    }

    private static boolean mayHaveGuard(Class<?> type) {
        try {
            return new ClassFiles(new DefaultResourceLoader(type.getClassLoader())).hasGuard(type.getName());
        } catch (IOException unreadable) {
            return true;
        }
    }

    static String uninspectable(String className, Throwable cause) {
        return className + " cannot be inspected (" + cause + "). Add the missing class to the class path.";
    }
}
