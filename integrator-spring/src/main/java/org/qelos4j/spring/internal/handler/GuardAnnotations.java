package org.qelos4j.spring.internal.handler;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.qelos4j.RequireUser;
import org.springframework.aop.support.AopUtils;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ClassUtils;

/** Finds {@code @RequireUser}, also where it is inherited or stands on another annotation. */
public final class GuardAnnotations {
    private GuardAnnotations() {}

    /** Those of the class, which apply to each of its methods. */
    public static Stream<RequireUser> onClass(Class<?> type) {
        return on(type).distinct();
    }

    /** Those of the method itself, as {@code type} has it. */
    public static Stream<RequireUser> onMethod(Class<?> type, Method declared) {
        Method method = AopUtils.getMostSpecificMethod(declared, type);
        // For an inherited method, MergedAnnotations misses the interfaces that only the subclass implements.
        Stream<Method> contracts = ClassUtils.getAllInterfacesForClassAsSet(type).stream()
                .map(contract ->
                        ClassUtils.getMethodIfAvailable(contract, method.getName(), method.getParameterTypes()))
                .filter(Objects::nonNull);
        return Stream.concat(Stream.of(method, declared), contracts)
                .flatMap(GuardAnnotations::on)
                .distinct();
    }

    /** Those of the class and of all its methods. */
    public static Stream<RequireUser> anywhereIn(Class<?> type) {
        return hierarchyOf(type).stream()
                .flatMap(each -> Stream.<AnnotatedElement>concat(Stream.of(each), Stream.of(each.getDeclaredMethods())))
                .filter(place -> place.getDeclaredAnnotations().length > 0)
                .flatMap(place -> guardsIn(MergedAnnotations.from(place)))
                .distinct();
    }

    /** The class and all that it inherits from, without the JDK's types. */
    public static List<Class<?>> hierarchyOf(Class<?> type) {
        List<Class<?>> all = new ArrayList<>(List.of(type));
        for (int i = 0; i < all.size(); i++) {
            Stream.concat(
                            Stream.ofNullable(all.get(i).getSuperclass()),
                            Stream.of(all.get(i).getInterfaces()))
                    .filter(parent -> !all.contains(parent))
                    .forEachOrdered(all::add);
        }
        all.removeIf(each -> each.getName().startsWith("java."));
        return all;
    }

    private static Stream<RequireUser> on(AnnotatedElement element) {
        return guardsIn(MergedAnnotations.from(element, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY));
    }

    private static Stream<RequireUser> guardsIn(MergedAnnotations annotations) {
        return annotations.stream(RequireUser.class).map(MergedAnnotation::synthesize);
    }
}
