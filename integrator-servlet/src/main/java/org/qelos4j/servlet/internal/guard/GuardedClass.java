package org.qelos4j.servlet.internal.guard;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qelos4j.RequireUser;
import org.qelos4j.spi.AccessRule;

/** Every {@code @RequireUser} on a class and on all that it inherits from. */
public record GuardedClass(Class<?> type, List<Use> uses) {
    private static final ClassValue<GuardedClass> KNOWN = new ClassValue<>() {
        @Override
        protected GuardedClass computeValue(Class<?> type) {
            return read(type);
        }
    };

    /** One annotation. With no method, it is on the class. */
    public record Use(Class<?> owner, @Nullable Method method, AccessRule rule) {
        public String place() {
            return method == null ? owner.getName() : owner.getName() + "#" + method.getName();
        }

        public boolean covers(Method handler) {
            return method == null || sameMethod(method, handler);
        }
    }

    /** Throws if the class may have a guard that cannot be read. */
    public static GuardedClass of(Class<?> type) {
        return KNOWN.get(type);
    }

    /** The annotations on the class and on this method. */
    public List<Use> covering(Method handler) {
        return uses.stream().filter(use -> use.covers(handler)).toList();
    }

    private static GuardedClass read(Class<?> type) {
        List<Use> uses = new ArrayList<>();
        for (Class<?> owner : withSupertypes(type)) {
            add(uses, owner, null, owner.getDeclaredAnnotation(RequireUser.class));
            for (Method method : declaredMethods(owner).orElse(List.of())) {
                add(uses, owner, method, method.getAnnotation(RequireUser.class));
            }
        }
        return new GuardedClass(type, List.copyOf(uses));
    }

    private static void add(List<Use> uses, Class<?> owner, @Nullable Method method, @Nullable RequireUser annotation) {
        if (annotation != null) {
            uses.add(new Use(owner, method, AccessRule.of(annotation)));
        }
    }

    /** The class, its superclasses, and then their interfaces. */
    public static List<Class<?>> withSupertypes(Class<?> type) {
        List<Class<?>> types = new ArrayList<>();
        for (Class<?> next = type; next != null; next = next.getSuperclass()) {
            types.add(next);
        }
        for (int i = 0; i < types.size(); i++) {
            Stream.of(types.get(i).getInterfaces())
                    .filter(next -> !types.contains(next))
                    .forEach(types::add);
        }
        return types;
    }

    /** The methods that the class and its supertypes declare, overridden ones included. */
    public static Stream<Method> allMethods(Class<?> type) {
        return withSupertypes(type).stream().flatMap(owner -> declaredMethods(owner).orElse(List.of()).stream());
    }

    /**
     * {@code getDeclaredMethods} throws if a signature names a class that is absent. That gives empty if the class
     * file does not mention {@code RequireUser}. Otherwise it is an error, since a guard could be missed.
     */
    public static Optional<List<Method>> declaredMethods(Class<?> type) {
        try {
            return Optional.of(Stream.of(type.getDeclaredMethods())
                    .filter(method -> !method.isSynthetic())
                    .toList());
        } catch (LinkageError missing) {
            if (mayMention(type, RequireUser.class.getName())) {
                throw new IllegalStateException(
                        type.getName() + " may have @RequireUser, but its methods cannot be read."
                                + " Add the class that it needs: " + missing.getMessage(),
                        missing);
            }
            return Optional.empty();
        }
    }

    /** False only if the class file can be read, and does not name the other class. */
    public static boolean mayMention(Class<?> type, String className) {
        try (InputStream file = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
            return file == null || new String(file.readAllBytes(), ISO_8859_1).contains(className.replace('.', '/'));
        } catch (IOException unreadable) {
            return true;
        }
    }

    /** Whether one overrides the other. A type variable is taken to stand for any type. */
    static boolean sameMethod(Method one, Method other) {
        return one.getName().equals(other.getName())
                && one.getParameterCount() == other.getParameterCount()
                && IntStream.range(0, one.getParameterCount())
                        .allMatch(i -> one.getParameterTypes()[i] == other.getParameterTypes()[i]
                                || isVariable(one.getGenericParameterTypes()[i])
                                || isVariable(other.getGenericParameterTypes()[i]));
    }

    private static boolean isVariable(Type type) {
        return type instanceof TypeVariable
                || (type instanceof GenericArrayType array && isVariable(array.getGenericComponentType()));
    }
}
