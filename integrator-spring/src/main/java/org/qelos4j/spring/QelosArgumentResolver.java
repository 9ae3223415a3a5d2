package org.qelos4j.spring;

import jakarta.servlet.ServletRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qelos4j.QelosContext;
import org.qelos4j.model.QelosIdentity;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.Workspace;
import org.qelos4j.sdk.QelosSdk;
import org.qelos4j.spi.AccessRule;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;

/** Fills handler parameters from the request's context. It is asked first, so request data never fills them. */
final class QelosArgumentResolver implements HandlerMethodArgumentResolver {
    private static final Map<Class<?>, Function<QelosContext, Optional<?>>> VALUES = Map.of(
            QelosContext.class, Optional::of,
            QelosIdentity.class, context -> Optional.of(context.identity()),
            QelosSdk.class, context -> Optional.of(context.sdk()),
            QelosUser.class, QelosContext::user,
            Workspace.class, QelosContext::workspace);
    private static final AccessRule WORKSPACE = AccessRule.of(List.of(), List.of(), true);
    private static final String SECURITY = "org.springframework.security.";

    private final List<HandlerMethodArgumentResolver> others;

    private QelosArgumentResolver(List<HandlerMethodArgumentResolver> others) {
        this.others = others;
    }

    static List<HandlerMethodArgumentResolver> aheadOf(@Nullable List<HandlerMethodArgumentResolver> others) {
        List<HandlerMethodArgumentResolver> all = new ArrayList<>(others == null ? List.of() : others);
        all.add(0, new QelosArgumentResolver(List.copyOf(all)));
        return all;
    }

    /** Lets the interceptor refuse before a body is read, and without an exception that an advice might take. */
    static Stream<AccessRule> ruleImpliedBy(MethodParameter parameter) {
        Class<?> type = parameter.getParameterType();
        if ((type != QelosUser.class && type != Workspace.class) || isOptional(parameter) || isSecuritys(parameter)) {
            return Stream.empty();
        }
        return Stream.of(type == QelosUser.class ? AccessRule.USER : WORKSPACE);
    }

    /** Spring 6 does not see JSpecify's annotation. */
    private static boolean isOptional(MethodParameter parameter) {
        return parameter.isOptional()
                || parameter.getParameter().getAnnotatedType().isAnnotationPresent(Nullable.class);
    }

    private static boolean isSecuritys(MethodParameter parameter) {
        return MergedAnnotations.from(parameter.getParameterAnnotations()).stream()
                .anyMatch(annotation -> annotation.getType().getName().startsWith(SECURITY));
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return VALUES.containsKey(typeOf(parameter)) && !isLeftToSecurity(parameter);
    }

    /** As for {@code @AuthenticationPrincipal}, but only if Security's resolver is there to take it. */
    private boolean isLeftToSecurity(MethodParameter parameter) {
        return others.stream()
                .filter(other -> other.supportsParameter(parameter))
                .limit(1)
                .anyMatch(first -> first.getClass().getName().startsWith(SECURITY));
    }

    private static Class<?> typeOf(MethodParameter parameter) {
        return parameter.nestedIfOptional().getNestedParameterType();
    }

    @Override
    public @Nullable Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer model,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders) {
        QelosContext context = PipelineFilter.exchangeOf((ServletRequest) request.getNativeRequest())
                .core()
                .context();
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
}
