package org.qelos4j.spring.internal.handler;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qelos4j.QelosContext;
import org.qelos4j.model.QelosIdentity;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.Workspace;
import org.qelos4j.sdk.QelosSdk;
import org.springframework.core.MethodParameter;

/** The parameters that stand for the caller, in a handler of requests or of messages. */
public final class CallerParameters {
    static final String SECURITY = "org.springframework.security.";

    private static final Map<Class<?>, Function<QelosContext, Optional<?>>> VALUES = Map.of(
            QelosContext.class, Optional::of,
            QelosIdentity.class, context -> Optional.of(context.identity()),
            QelosSdk.class, context -> Optional.of(context.sdk()),
            QelosUser.class, QelosContext::user,
            Workspace.class, QelosContext::workspace);

    private CallerParameters() {}

    public static Set<Class<?>> types() {
        return VALUES.keySet();
    }

    /** Whether it has one of the {@link #types}, or is an {@code Optional} of one. */
    public static boolean includes(MethodParameter parameter) {
        return VALUES.containsKey(typeOf(parameter));
    }

    /** Whether the first of the resolvers that take a parameter is Spring Security's, as for its principal. */
    public static boolean isLeftToSecurity(Stream<?> takers) {
        return takers.limit(1).anyMatch(first -> first.getClass().getName().startsWith(SECURITY));
    }

    public static @Nullable Object resolve(MethodParameter parameter, QelosContext context) {
        Class<?> type = typeOf(parameter);
        Optional<?> value = Objects.requireNonNull(VALUES.get(type)).apply(context);
        if (parameter.getParameterType() == Optional.class) {
            return value;
        }
        if (value.isPresent() || isOptional(parameter)) {
            return value.orElse(null);
        }
        return type == Workspace.class ? context.requireWorkspace() : context.requireUser();
    }

    /** In Spring 6, {@code MethodParameter.isOptional} misses JSpecify's {@code @Nullable}. */
    static boolean isOptional(MethodParameter parameter) {
        return parameter.isOptional()
                || parameter.getParameter().getAnnotatedType().isAnnotationPresent(Nullable.class);
    }

    private static Class<?> typeOf(MethodParameter parameter) {
        return parameter.nestedIfOptional().getNestedParameterType();
    }
}
