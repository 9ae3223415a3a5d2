package org.qelos4j.spring.internal.guard;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aop.scope.ScopedObject;
import org.springframework.beans.factory.config.SmartInstantiationAwareBeanPostProcessor;

/**
 * Proxies the beans that have a guarded method, and no others.
 *
 * <p>It has no order, so it runs after Spring's own post-processors and its check comes first: on the caller's thread
 * for {@code @Async}, and before a transaction begins or a cache answers.
 */
public final class GuardPostProcessor implements SmartInstantiationAwareBeanPostProcessor {
    final GuardedClasses classes = new GuardedClasses();

    private final Set<String> proxied = ConcurrentHashMap.newKeySet();
    private final Set<String> proxiedEarly = ConcurrentHashMap.newKeySet();

    /** Beans that depend on each other get one another before they are initialised. */
    @Override
    public Object getEarlyBeanReference(Object bean, String name) {
        Object guarded = guard(bean, name);
        if (proxied.contains(name)) {
            proxiedEarly.add(name);
        }
        return guarded;
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        return proxiedEarly.remove(name) ? bean : guard(bean, name);
    }

    boolean hasProxied(String name) {
        return proxied.contains(name);
    }

    private Object guard(Object bean, String name) {
        // A scoped proxy's target is a bean too, and is guarded when it is made.
        List<GuardedClass> guarded = bean instanceof ScopedObject ? List.of() : classes.ofBean(bean);
        if (guarded.stream().noneMatch(GuardedClass::needsProxy)) {
            return bean;
        }
        boolean byInterfaces = GuardedClasses.hasOnlyInterfaces(bean.getClass());
        for (GuardedClass each : guarded) {
            Obstacles.refuse(each.obstacles(!byInterfaces));
        }
        proxied.add(name);
        GuardAdvisor advisor = new GuardAdvisor(guarded);
        if (bean instanceof Advised proxy && !proxy.isFrozen()) {
            proxy.addAdvisor(0, advisor);
            return bean;
        }
        ProxyFactory factory = new ProxyFactory(bean);
        factory.setProxyTargetClass(!byInterfaces);
        factory.addAdvisor(advisor);
        // A subclass can override package-private methods only from the same class loader.
        return factory.getProxy(bean.getClass().getClassLoader());
    }
}
