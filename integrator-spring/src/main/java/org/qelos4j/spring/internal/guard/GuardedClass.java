package org.qelos4j.spring.internal.guard;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.qelos4j.RequireUser;
import org.qelos4j.spring.internal.handler.GuardAnnotations;
import org.springframework.aop.support.AopUtils;

/** A class that has {@code @RequireUser} somewhere, and which of its methods that covers. */
final class GuardedClass {
    /**
     * @param own the annotations of the method itself
     * @param guards those, and the class's if they apply
     * @param intercepted whether the interceptor checks it, which leaves a proxy nothing to do
     */
    record Member(
            Method method, MethodKind kind, List<RequireUser> own, List<RequireUser> guards, boolean intercepted) {
        boolean needsProxy() {
            return !guards.isEmpty() && !intercepted;
        }

        boolean is(int modifier) {
            return (method.getModifiers() & modifier) != 0;
        }
    }

    final Class<?> type;
    final ClassKind kind;
    private final Map<Method, Member> members = new LinkedHashMap<>();
    private final Map<Boolean, List<String>> obstacles = new ConcurrentHashMap<>();

    GuardedClass(Class<?> type) {
        this.type = type;
        this.kind = ClassKind.of(type);
        if (kind != ClassKind.CONTROLLER && kind != ClassKind.SERVICE) {
            return;
        }
        Map<Method, MethodKind> kinds = new LinkedHashMap<>();
        Stream<Method> declared =
                GuardAnnotations.hierarchyOf(type).stream().flatMap(each -> Stream.of(each.getDeclaredMethods()));
        Stream.concat(declared, Stream.of(type.getMethods()))
                .filter(method -> !method.isSynthetic())
                .map(this::implementationOf)
                .forEach(method -> kinds.put(method, MethodKind.of(type, method)));
        boolean hasMappings = kind == ClassKind.CONTROLLER
                && Stream.of(MethodKind.REQUEST_MAPPING, MethodKind.MESSAGE_MAPPING, MethodKind.OTHER_MAPPING)
                        .anyMatch(kinds::containsValue);
        List<RequireUser> ofClass = GuardAnnotations.onClass(type).toList();
        kinds.forEach((method, methodKind) -> {
            List<RequireUser> own = GuardAnnotations.onMethod(type, method).toList();
            List<RequireUser> guards = classGuardCovers(method, methodKind, hasMappings)
                    ? Stream.concat(ofClass.stream(), own.stream()).distinct().toList()
                    : own;
            boolean intercepted = hasMappings && methodKind == MethodKind.REQUEST_MAPPING;
            members.put(method, new Member(method, methodKind, own, guards, intercepted));
        });
    }

    /** On a controller the class's guard covers the handlers, and on a service all that other beans can call. */
    private boolean classGuardCovers(Method method, MethodKind methodKind, boolean hasMappings) {
        int modifiers = method.getModifiers();
        return switch (methodKind) {
            case REQUEST_MAPPING, MESSAGE_MAPPING, OTHER_MAPPING, ROUTER -> true;
            case ROUTE -> !Modifier.isPrivate(modifiers);
            case LIFECYCLE -> false;
            case BACKGROUND -> !hasMappings;
            case PLAIN -> !hasMappings && !Modifier.isStatic(modifiers) && isVisibleToProxy(method);
        };
    }

    boolean isVisibleToProxy(Method method) {
        int modifiers = method.getModifiers();
        return Modifier.isPublic(modifiers)
                || Modifier.isProtected(modifiers)
                || (!Modifier.isPrivate(modifiers)
                        && method.getDeclaringClass().getPackageName().equals(type.getPackageName()));
    }

    Stream<Member> members() {
        return members.values().stream();
    }

    boolean needsProxy() {
        return members().anyMatch(Member::needsProxy);
    }

    /** What keeps the guards from taking effect, given whether the bean's proxy would be a subclass. */
    List<String> obstacles(boolean subclassed) {
        return obstacles.computeIfAbsent(
                subclassed,
                key -> Stream.concat(
                                Obstacles.in(this).stream(),
                                subclassed ? Obstacles.toSubclassing(this).stream() : Stream.empty())
                        .toList());
    }

    /** What a proxy has to check before it passes a call on. */
    List<RequireUser> proxyGuardsOf(Method called) {
        Member member = members.get(implementationOf(called));
        return member != null && member.needsProxy() ? member.guards() : List.of();
    }

    private Method implementationOf(Method method) {
        return Modifier.isStatic(method.getModifiers()) ? method : AopUtils.getMostSpecificMethod(method, type);
    }
}
