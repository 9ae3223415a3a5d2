package org.qelos4j.spring.internal.guard;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.qelos4j.spring.internal.guard.GuardedClass.Member;
import org.qelos4j.spring.internal.handler.GuardAnnotations;
import org.springframework.aop.support.AopUtils;
import org.springframework.util.ClassUtils;

/** Says what in a class's own code keeps its guards from taking effect, each with the way out. */
final class Obstacles {
    private Obstacles() {}

    static List<String> in(GuardedClass guarded) {
        if (guarded.kind == ClassKind.RESOURCE) {
            return inResource(guarded.type);
        }
        List<String> found = new ArrayList<>();
        guarded.members().forEach(member -> {
            String place = Names.of(guarded.type, member.method());
            obstacleAt(member, guarded).ifPresent(obstacle -> found.add(place + " " + obstacle));
            ClientData.modelBoundBy(member, guarded.type)
                    .ifPresent(
                            model -> found.add(
                                    place + " would read a " + model.getSimpleName()
                                            + " from what the client sends. For the caller, take a "
                                            + model.getSimpleName()
                                            + " or QelosContext parameter of a request or STOMP handler. For data, declare a type of your own."));
        });
        if (guarded.needsProxy()) {
            found.addAll(SelfCalls.thatSkipAGuard(guarded));
        } else if (guarded.kind == ClassKind.SERVICE && !guarded.type.isInterface()) {
            found.add(guarded.type.getName() + " has no method that a proxy could guard."
                    + " Give it one that is neither static nor private, or remove the annotation.");
        }
        return found;
    }

    private static List<String> inResource(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        if (ClassUtils.isPresent("org.apache.cxf.jaxrs.JAXRSServerFactoryBean", loader)
                && !ClassUtils.isPresent("org.glassfish.jersey.server.ResourceConfig", loader)) {
            return List.of(type.getName() + " is a JAX-RS resource, and CXF does not apply the annotation."
                    + " Use qelos.routes.protected, or move the guard to a bean that the resource calls.");
        }
        return GuardAnnotations.hierarchyOf(type).stream()
                .flatMap(each -> Stream.of(each.getDeclaredMethods()))
                .filter(method -> !method.isSynthetic())
                .map(method -> AopUtils.getMostSpecificMethod(method, type))
                .filter(method -> !ClassKind.isResourceMethod(method)
                        && GuardAnnotations.onMethod(type, method).findAny().isPresent())
                .map(method -> Names.of(type, method)
                        + " is in a JAX-RS resource, but is no resource method. Move it to another bean.")
                .toList();
    }

    /** For a bean that has to be proxied by a subclass. */
    static List<String> toSubclassing(GuardedClass guarded) {
        if (!guarded.needsProxy() || guarded.type.isInterface()) {
            return List.of();
        }
        if (Modifier.isFinal(guarded.type.getModifiers()) || guarded.type.isSealed()) {
            return guarded.members()
                    .filter(Member::needsProxy)
                    .map(member -> Names.of(guarded.type, member.method())
                            + " is in a final or sealed class, which cannot be proxied. Make it an ordinary class.")
                    .toList();
        }
        // A final handler would run on the proxy itself, whose fields are empty.
        return guarded.members()
                .filter(member -> member.is(Modifier.FINAL) && (member.needsProxy() || isHandler(member)))
                .map(member -> Names.of(guarded.type, member.method())
                        + " is final, so a proxy cannot override it. Remove the modifier.")
                .toList();
    }

    private static Optional<String> obstacleAt(Member member, GuardedClass guarded) {
        if (member.is(Modifier.PRIVATE) && isHandler(member) && guarded.needsProxy()) {
            return Optional.of("is a private handler of a bean that needs a proxy. Make it public.");
        }
        if (!member.needsProxy()) {
            return Optional.empty();
        }
        if (member.kind() == MethodKind.LIFECYCLE || member.kind() == MethodKind.BACKGROUND) {
            return Optional.of("is called by the framework, with no request and so no user."
                    + " Guard only the methods that requests reach, and use serviceSdk() here.");
        }
        if (member.kind() == MethodKind.ROUTER) {
            return Optional.of("only builds routes, and a guard there does not reach them."
                    + " Guard the handlers in another bean, or the paths with qelos.routes.protected.");
        }
        if (member.is(Modifier.STATIC)) {
            return Optional.of("is static, so no proxy sees its calls. Make it an instance method of a bean.");
        }
        if (!guarded.isVisibleToProxy(member.method())) {
            return Optional.of("is private to its class or package, so no proxy sees its calls."
                    + " Make it public and call it from another bean, or use QelosContext.requireUser().");
        }
        return Optional.empty();
    }

    private static boolean isHandler(Member member) {
        return member.intercepted() || member.kind() == MethodKind.MESSAGE_MAPPING;
    }

    static void refuse(List<String> obstacles) {
        if (!obstacles.isEmpty()) {
            throw new IllegalStateException("@RequireUser cannot take effect:\n  "
                    + String.join("\n  ", obstacles.stream().distinct().sorted().toList()));
        }
    }
}
