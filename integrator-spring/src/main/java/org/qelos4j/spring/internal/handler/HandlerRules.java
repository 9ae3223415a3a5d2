package org.qelos4j.spring.internal.handler;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qelos4j.RequireUser;
import org.qelos4j.spi.AccessRule;
import org.springframework.aop.SpringProxy;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aop.support.AopUtils;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ClassUtils;
import org.springframework.web.method.HandlerMethod;

/** Works out once for each handler what it demands of the caller. */
final class HandlerRules {
    private record Key(Class<?> type, @Nullable Method method) {}

    private final Map<Key, List<AccessRule>> known = new ConcurrentHashMap<>();

    /** The rules of a handler, all of which have to be met. */
    List<AccessRule> of(Object handler) {
        if (!(handler instanceof HandlerMethod method)) {
            return known.computeIfAbsent(
                    new Key(AopUtils.getTargetClass(handler), null),
                    key -> annotationsOn(key.type()).map(AccessRule::of).toList());
        }
        // A JDK proxy's class has none of the controller's annotations.
        Class<?> type = method.getBean() instanceof SpringProxy proxy
                ? AopProxyUtils.ultimateTargetClass(proxy)
                : method.getBeanType();
        return known.computeIfAbsent(new Key(type, method.getMethod()), key -> read(type, method));
    }

    private static List<AccessRule> read(Class<?> type, HandlerMethod handler) {
        Method method = AopUtils.getMostSpecificMethod(handler.getMethod(), type);
        // For an inherited method, MergedAnnotations misses the interfaces that only the subclass implements.
        Stream<Method> declarations = ClassUtils.getAllInterfacesForClassAsSet(type).stream()
                .map(contract ->
                        ClassUtils.getMethodIfAvailable(contract, method.getName(), method.getParameterTypes()))
                .filter(Objects::nonNull);
        Stream<AccessRule> annotated = Stream.<AnnotatedElement>concat(Stream.of(type, method), declarations)
                .flatMap(HandlerRules::annotationsOn)
                .distinct()
                .map(AccessRule::of);
        Stream<AccessRule> implied =
                Arrays.stream(handler.getMethodParameters()).flatMap(QelosArgumentResolver::ruleImpliedBy);
        return Stream.concat(annotated, implied).toList();
    }

    private static Stream<RequireUser> annotationsOn(AnnotatedElement element) {
        return MergedAnnotations.from(element, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY).stream(
                        RequireUser.class)
                .map(MergedAnnotation::synthesize);
    }
}
