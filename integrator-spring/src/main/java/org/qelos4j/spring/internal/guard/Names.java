package org.qelos4j.spring.internal.guard;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.qelos4j.spring.internal.handler.GuardAnnotations;
import org.springframework.core.annotation.MergedAnnotations;

/** Recognises types and annotations by name, since the app may not have the libraries that they come from. */
final class Names {
    private Names() {}

    static boolean isA(Class<?> type, String... parents) {
        List<String> names = List.of(parents);
        return GuardAnnotations.hierarchyOf(type).stream().anyMatch(each -> names.contains(each.getName()));
    }

    /** The full names of its annotations, with inherited ones and those on them. */
    static Set<String> annotationsOn(AnnotatedElement element) {
        return MergedAnnotations.from(element, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY).stream()
                .map(annotation -> annotation.getType().getName())
                .collect(Collectors.toSet());
    }

    static String simple(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    static String of(Class<?> type, Method method) {
        return type.getName() + "#" + method.getName();
    }
}
