package org.qelos4j.micronaut.internal.binding;

import io.micronaut.core.type.Argument;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.qelos4j.model.QelosIdentity;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.Workspace;

/** Finds the models that say who someone is inside another type, such as a list or one of the app's records. */
final class IdentityModels {
    private static final Set<Class<?>> MODELS = Set.of(QelosUser.class, Workspace.class, QelosIdentity.class);

    private IdentityModels() {}

    static Optional<Class<?>> findIn(Argument<?> parameter) {
        Set<Type> reached = new HashSet<>();
        visit(parameter, reached);
        return MODELS.stream().filter(reached::contains).findAny();
    }

    private static void visit(Argument<?> argument, Set<Type> reached) {
        visit(argument.getType(), reached);
        for (Argument<?> typeArgument : argument.getTypeParameters()) {
            visit(typeArgument, reached);
        }
    }

    private static void visit(Type type, Set<Type> reached) {
        if (reached.add(type) && !(type instanceof Class<?> model && MODELS.contains(model))) {
            partsOf(type).forEach(part -> visit(part, reached));
        }
    }

    private static Stream<Type> partsOf(Type type) {
        if (type instanceof ParameterizedType generic) {
            return Stream.concat(Stream.of(generic.getRawType()), Arrays.stream(generic.getActualTypeArguments()));
        }
        if (type instanceof WildcardType wildcard) {
            return Arrays.stream(wildcard.getUpperBounds());
        }
        if (type instanceof GenericArrayType array) {
            return Stream.of(array.getGenericComponentType());
        }
        if (!(type instanceof Class<?> plain) || isPlatform(plain)) {
            return Stream.empty();
        }
        if (plain.isArray()) {
            return Stream.of(plain.getComponentType());
        }
        return Stream.concat(
                Stream.ofNullable(plain.getGenericSuperclass()),
                Arrays.stream(plain.getDeclaredFields())
                        .filter(IdentityModels::isData)
                        .map(Field::getGenericType));
    }

    private static boolean isPlatform(Class<?> type) {
        return Stream.of("java.", "io.micronaut.http.", "io.netty.", "reactor.").anyMatch(type.getName()::startsWith);
    }

    private static boolean isData(Field field) {
        return !Modifier.isStatic(field.getModifiers())
                && !Modifier.isTransient(field.getModifiers())
                && Arrays.stream(field.getAnnotations())
                        .noneMatch(annotation ->
                                annotation.annotationType().getSimpleName().equals("JsonIgnore"));
    }
}
