package org.qelos4j.spring.internal.guard;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.aopalliance.intercept.MethodInterceptor;
import org.qelos4j.spi.AccessRule;
import org.qelos4j.spi.CurrentContext;
import org.springframework.aop.support.StaticMethodMatcherPointcutAdvisor;

/** Checks the current request's user before each guarded method of one bean. */
final class GuardAdvisor extends StaticMethodMatcherPointcutAdvisor {
    private static final long serialVersionUID = 1L;

    private record Check(List<AccessRule> rules, String place) {}

    private final transient List<GuardedClass> classes;
    private final transient Map<Method, Check> checks = new ConcurrentHashMap<>();

    GuardAdvisor(List<GuardedClass> classes) {
        this.classes = classes;
        setAdvice((MethodInterceptor) call -> {
            Check check = checkOf(call.getMethod());
            CurrentContext.require(check.rules(), check.place());
            return call.proceed();
        });
    }

    @Override
    public boolean matches(Method method, Class<?> targetClass) {
        return !checkOf(method).rules().isEmpty();
    }

    private Check checkOf(Method method) {
        Check known = checks.get(method);
        return known != null ? known : checks.computeIfAbsent(method, this::read);
    }

    private Check read(Method method) {
        List<AccessRule> rules = classes.stream()
                .flatMap(guarded -> guarded.proxyGuardsOf(method).stream())
                .distinct()
                .map(AccessRule::of)
                .toList();
        return new Check(rules, Names.of(classes.get(0).type, method));
    }
}
