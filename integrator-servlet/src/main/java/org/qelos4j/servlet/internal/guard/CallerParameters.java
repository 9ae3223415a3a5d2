package org.qelos4j.servlet.internal.guard;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qelos4j.model.QelosIdentity;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.Workspace;

/**
 * Refuses a guarded handler that takes a user or a workspace. In Spring and Micronaut that is the caller, but here it
 * would be read from what the client sent, so callers could claim to be anyone.
 */
public final class CallerParameters {
    private static final Set<Type> MODELS = Set.of(QelosUser.class, Workspace.class, QelosIdentity.class);

    private CallerParameters() {}

    /** Checks the message methods of a guarded WebSocket endpoint. */
    public static void refuseInMessages(Class<?> endpoint) {
        GuardedClass.allMethods(endpoint)
                .filter(method -> Handlers.has(method.getAnnotations(), "jakarta.websocket.OnMessage"))
                .forEach(method -> refuse(endpoint, method));
    }

    static void refuse(Class<?> type, Method handler) {
        if (takesCaller(type, handler)) {
            throw refusal(type, handler);
        }
    }

    public static boolean takesCaller(Class<?> type, Method handler) {
        // A method inherits its parameters' annotations from the one that it overrides.
        List<Method> declarations = GuardedClass.allMethods(type)
                .filter(method -> GuardedClass.sameMethod(method, handler))
                .toList();
        return IntStream.range(0, handler.getParameterCount())
                .filter(i -> holdsModel(handler.getGenericParameterTypes()[i], type))
                .anyMatch(i -> declarations.stream()
                        .noneMatch(method ->
                                Handlers.has(method.getParameterAnnotations()[i], "jakarta.ws.rs.core.Context")));
    }

    public static IllegalStateException refusal(Class<?> type, Method handler) {
        return new IllegalStateException(
                type.getName() + "#" + handler.getName() + " is under @RequireUser, but its user or"
                        + " workspace parameter would be read from what the client sent. Take the caller from"
                        + " QelosContext.current() or the principal, and read the client's data into a class of your own.");
    }

    private static boolean holdsModel(Type parameter, Class<?> handlerClass) {
        if (parameter instanceof TypeVariable<?> variable) {
            return valuesOf(variable, handlerClass).anyMatch(value -> holdsModel(value, handlerClass));
        }
        return MODELS.contains(parameter) || partsOf(parameter).anyMatch(part -> holdsModel(part, handlerClass));
    }

    private static Stream<Type> partsOf(Type type) {
        if (type instanceof ParameterizedType generic) {
            return Stream.of(generic.getActualTypeArguments());
        }
        if (type instanceof WildcardType wildcard) {
            return Stream.of(wildcard.getUpperBounds());
        }
        if (type instanceof GenericArrayType array) {
            return Stream.of(array.getGenericComponentType());
        }
        return type instanceof Class<?> plain ? Stream.ofNullable(plain.getComponentType()) : Stream.empty();
    }

    /** What the class puts in place of a supertype's type variable. */
    private static Stream<Type> valuesOf(TypeVariable<?> variable, Class<?> handlerClass) {
        int index =
                List.of(variable.getGenericDeclaration().getTypeParameters()).indexOf(variable);
        return GuardedClass.withSupertypes(handlerClass).stream()
                .flatMap(type -> Stream.concat(
                        Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces())))
                .flatMap(supertype -> supertype instanceof ParameterizedType generic
                                && generic.getRawType().equals(variable.getGenericDeclaration())
                        ? Stream.of(generic.getActualTypeArguments()[index])
                        : Stream.empty());
    }
}
