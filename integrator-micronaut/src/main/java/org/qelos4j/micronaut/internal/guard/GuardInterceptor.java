package org.qelos4j.micronaut.internal.guard;

import io.micronaut.aop.InterceptorBean;
import io.micronaut.aop.MethodInterceptor;
import io.micronaut.aop.MethodInvocationContext;
import io.micronaut.inject.ExecutableMethod;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.qelos4j.spi.AccessRule;
import org.qelos4j.spi.CurrentContext;

/** Checks a call to a bean's method against the current request's user. */
@InterceptorBean(Guarded.class)
final class GuardInterceptor implements MethodInterceptor<Object, Object> {
    /** Two beans that inherit one method have equal {@code ExecutableMethod}s, yet each has its own class's rule. */
    private record Target(Class<?> bean, ExecutableMethod<?, ?> method) {}

    private record Guard(List<AccessRule> rules, String place) {}

    private final Map<Target, Guard> guards = new ConcurrentHashMap<>();

    @Override
    public @Nullable Object intercept(MethodInvocationContext<Object, Object> call) {
        Target target = new Target(call.getTarget().getClass(), call.getExecutableMethod());
        Guard guard = guards.computeIfAbsent(target, GuardInterceptor::read);
        CurrentContext.require(guard.rules(), guard.place());
        return call.proceed();
    }

    private static Guard read(Target target) {
        ExecutableMethod<?, ?> method = target.method();
        return new Guard(
                AnnotationRules.of(method.getAnnotationMetadata()),
                method.getDeclaringType().getName() + "." + method.getMethodName());
    }

    /** First, so that no cache answers a stranger and no {@code @Async} swallows the refusal. */
    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }
}
