package org.qelos4j.spring.internal.handler;

import jakarta.servlet.ServletRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qelos4j.QelosContext;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.Workspace;
import org.qelos4j.spi.AccessRule;
import org.qelos4j.spring.internal.flow.RequestFlow;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;

/** Fills handler parameters from the request's context. It is asked first, so request data never fills them. */
final class QelosArgumentResolver implements HandlerMethodArgumentResolver {
    private final List<HandlerMethodArgumentResolver> others;

    private QelosArgumentResolver(List<HandlerMethodArgumentResolver> others) {
        this.others = others;
    }

    static List<HandlerMethodArgumentResolver> aheadOf(@Nullable List<HandlerMethodArgumentResolver> others) {
        List<HandlerMethodArgumentResolver> all = new ArrayList<>(others == null ? List.of() : others);
        all.add(0, new QelosArgumentResolver(List.copyOf(all)));
        return all;
    }

    /** A required user or workspace is a rule, so that it is refused before any body is read or advice is run. */
    static Stream<AccessRule> ruleImpliedBy(MethodParameter parameter) {
        Class<?> type = parameter.getParameterType();
        if ((type != QelosUser.class && type != Workspace.class)
                || CallerParameters.isOptional(parameter)
                || hasSecurityAnnotation(parameter)) {
            return Stream.empty();
        }
        return Stream.of(type == QelosUser.class ? AccessRule.USER : AccessRule.USER_IN_WORKSPACE);
    }

    private static boolean hasSecurityAnnotation(MethodParameter parameter) {
        return MergedAnnotations.from(parameter.getParameterAnnotations()).stream()
                .anyMatch(annotation -> annotation.getType().getName().startsWith(CallerParameters.SECURITY));
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return CallerParameters.includes(parameter)
                && !CallerParameters.isLeftToSecurity(
                        others.stream().filter(other -> other.supportsParameter(parameter)));
    }

    @Override
    public @Nullable Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer model,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders) {
        QelosContext context = RequestFlow.exchangeOf((ServletRequest) request.getNativeRequest())
                .core()
                .context();
        return CallerParameters.resolve(parameter, context);
    }
}
