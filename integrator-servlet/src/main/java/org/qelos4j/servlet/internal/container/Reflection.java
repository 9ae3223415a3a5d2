package org.qelos4j.servlet.internal.container;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Calls a container's own API, whose classes a web app cannot always load. */
final class Reflection {
    private Reflection() {}

    /** Calls a public method that takes these arguments. */
    static @Nullable Object call(Object target, String name, Object... arguments) {
        return invoke(target.getClass(), target, name, arguments);
    }

    /** As {@link #call}, for a method that never returns null. */
    static Object get(Object target, String name, Object... arguments) {
        return Objects.requireNonNull(call(target, name, arguments), name);
    }

    static @Nullable Object invoke(Class<?> type, @Nullable Object target, String name, Object... arguments) {
        try {
            for (Method method : type.getMethods()) {
                if (method.getName().equals(name) && takes(method, arguments)) {
                    method.trySetAccessible();
                    return method.invoke(target, arguments);
                }
            }
            throw new NoSuchMethodException(name);
        } catch (ReflectiveOperationException e) {
            throw unsupported(type.getName() + "#" + name, e);
        }
    }

    private static boolean takes(Method method, Object[] arguments) {
        return method.getParameterCount() == arguments.length
                && IntStream.range(0, arguments.length)
                        .allMatch(i -> method.getParameterTypes()[i].isInstance(arguments[i]));
    }

    static Object field(Object target, String name) {
        try {
            Field field = target.getClass().getDeclaredField(name);
            field.trySetAccessible();
            return field.get(target);
        } catch (ReflectiveOperationException e) {
            throw unsupported(target.getClass().getName() + "#" + name, e);
        }
    }

    static Class<?> load(String name, Class<?> neighbour) {
        try {
            return Class.forName(name, false, neighbour.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw unsupported(name, e);
        }
    }

    private static IllegalStateException unsupported(String member, Exception cause) {
        return new IllegalStateException(
                "Qelos's filter needs " + member + " to apply its guards. Use a version of the"
                        + " container that it supports, and on the module path open that package to org.qelos4j.servlet.",
                cause);
    }
}
