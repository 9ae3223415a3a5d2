package org.qelos4j.spring.internal.guard;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.security.Principal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.qelos4j.model.QelosModel;
import org.qelos4j.spring.internal.guard.GuardedClass.Member;
import org.qelos4j.spring.internal.handler.CallerParameters;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedMethod;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ReflectionUtils;

/** Finds a model of the caller that a guarded handler would take from a body, where anyone can forge it. */
final class ClientData {
    private static final Set<String> BODY_ANNOTATIONS = Set.of("RequestBody", "RequestPart", "Payload", "Argument");

    private ClientData() {}

    static Optional<Class<?>> modelBoundBy(Member member, Class<?> type) {
        if (member.guards().isEmpty()) {
            return Optional.empty();
        }
        return Stream.of(new AnnotatedMethod(member.method()).getMethodParameters())
                .filter(parameter -> isBody(parameter, member.kind(), type))
                .flatMap(parameter ->
                        modelIn(ResolvableType.forMethodParameter(member.method(), parameter.getParameterIndex(), type))
                                .stream())
                .findFirst();
    }

    private static boolean isBody(MethodParameter parameter, MethodKind kind, Class<?> type) {
        boolean marked = MergedAnnotations.from(parameter.getParameterAnnotations()).stream()
                .anyMatch(annotation ->
                        BODY_ANNOTATIONS.contains(annotation.getType().getSimpleName()));
        boolean filledByUs = CallerParameters.includes(parameter.withContainingClass(type));
        return switch (kind) {
            case REQUEST_MAPPING ->
                !filledByUs
                        && (marked || Names.isA(parameter.getParameterType(), "org.springframework.http.HttpEntity"));
            case MESSAGE_MAPPING -> !filledByUs && (marked || parameter.getParameterAnnotations().length == 0);
            case OTHER_MAPPING -> marked;
            default -> false;
        };
    }

    /** Looks through type arguments, arrays and fields. */
    private static Optional<Class<?>> modelIn(ResolvableType body) {
        Set<Class<?>> opened = new HashSet<>();
        Set<String> seen = new HashSet<>();
        Deque<ResolvableType> pending = new ArrayDeque<>(List.of(body));
        while (!pending.isEmpty()) {
            ResolvableType next = pending.remove();
            Class<?> type = next.toClass();
            if (CallerParameters.types().contains(type)) {
                return Optional.of(type);
            }
            if (!seen.add(next.getType().getTypeName() + type.getName())) {
                continue;
            }
            pending.addAll(next.isArray() ? List.of(next.getComponentType()) : List.of(next.getGenerics()));
            if (isTheAppsOwn(type) && opened.add(type)) {
                pending.add(next.getSuperType());
                ReflectionUtils.doWithLocalFields(type, field -> {
                    if (isBound(field)) {
                        pending.add(ResolvableType.forField(field, next));
                    }
                });
            }
        }
        return Optional.empty();
    }

    /** A principal comes from the handshake, and our other models are only data. */
    private static boolean isTheAppsOwn(Class<?> type) {
        return !type.getName().startsWith("java.")
                && !Principal.class.isAssignableFrom(type)
                && !QelosModel.class.isAssignableFrom(type);
    }

    private static boolean isBound(Field field) {
        return !Modifier.isStatic(field.getModifiers())
                && !Modifier.isTransient(field.getModifiers())
                && !field.isSynthetic()
                && Names.annotationsOn(field).stream().noneMatch(name -> name.endsWith(".JsonIgnore"));
    }
}
