package org.qelos4j.quarkus.internal.rest;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.common.model.MethodParameter;
import org.jboss.resteasy.reactive.common.model.ResourceClass;
import org.jboss.resteasy.reactive.common.model.ResourceMethod;
import org.jboss.resteasy.reactive.common.util.DeploymentUtils;
import org.qelos4j.RequireUser;
import org.qelos4j.spi.AccessRule;

/** Finds every {@code @RequireUser} on a resource's class and method, and on all that they inherit from. */
final class ResourceRules {
    private ResourceRules() {}

    static List<AccessRule> of(ResourceClass resource, ResourceMethod endpoint) {
        List<Class<?>> types = withSupertypes(DeploymentUtils.loadClass(resource.getClassName()));
        Stream<Method> declarations = types.stream()
                .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                .filter(method -> declares(method, endpoint));
        return Stream.<AnnotatedElement>concat(types.stream(), declarations)
                .map(place -> place.getDeclaredAnnotation(RequireUser.class))
                .filter(Objects::nonNull)
                .distinct()
                .map(AccessRule::of)
                .toList();
    }

    /** The class, its superclasses, and then their interfaces. */
    private static List<Class<?>> withSupertypes(Class<?> resource) {
        List<Class<?>> types = new ArrayList<>();
        for (Class<?> type = resource; type != null; type = type.getSuperclass()) {
            types.add(type);
        }
        for (int i = 0; i < types.size(); i++) {
            types.addAll(List.of(types.get(i).getInterfaces()));
        }
        return types;
    }

    private static boolean declares(Method method, ResourceMethod endpoint) {
        MethodParameter[] parameters = endpoint.getParameters();
        return method.getName().equals(endpoint.getName())
                && method.getParameterCount() == parameters.length
                && IntStream.range(0, parameters.length).allMatch(i -> takes(method, i, parameters[i]));
    }

    private static boolean takes(Method method, int index, MethodParameter parameter) {
        Class<?> type = method.getParameterTypes()[index];
        return method.getGenericParameterTypes()[index] instanceof TypeVariable
                || type == DeploymentUtils.loadClass(parameter.declaredType)
                || type == DeploymentUtils.loadClass(parameter.declaredUnresolvedType);
    }
}
