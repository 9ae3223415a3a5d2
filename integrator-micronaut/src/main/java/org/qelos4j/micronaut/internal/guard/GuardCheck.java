package org.qelos4j.micronaut.internal.guard;

import static java.util.stream.Collectors.groupingBy;

import io.github.classgraph.ClassInfo;
import io.github.classgraph.MethodInfo;
import io.micronaut.context.BeanContext;
import io.micronaut.context.event.ApplicationEventListener;
import io.micronaut.context.event.StartupEvent;
import io.micronaut.context.exceptions.ConfigurationException;
import io.micronaut.core.annotation.Order;
import io.micronaut.core.order.Ordered;
import io.micronaut.core.util.NativeImageUtils;
import io.micronaut.inject.AdvisedBeanType;
import io.micronaut.inject.BeanDefinition;
import io.micronaut.inject.ExecutableMethod;
import io.micronaut.inject.ProxyBeanDefinition;
import io.micronaut.web.router.Router;
import jakarta.inject.Singleton;
import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.qelos4j.micronaut.internal.guard.GuardScan.Use;

/** Stops start-up, before the server listens, if any {@code @RequireUser} on the class path would do nothing. */
@Singleton
@Order(Ordered.HIGHEST_PRECEDENCE)
final class GuardCheck implements ApplicationEventListener<StartupEvent> {
    private final BeanContext beans;

    GuardCheck(BeanContext beans) {
        this.beans = beans;
    }

    @Override
    public void onApplicationEvent(StartupEvent event) {
        if (NativeImageUtils.inImageRuntimeCode()) {
            System.getLogger("org.qelos4j")
                    .log(
                            Level.WARNING,
                            "A native image has no class files in which to check that each @RequireUser takes effect."
                                    + " Start the same build once on a JVM");
            return;
        }
        try (GuardScan scan = new GuardScan(beans.getClassLoader())) {
            Set<String> gaps = new TreeSet<>(scan.blindSpots());
            gaps.addAll(gaps(scan));
            if (!gaps.isEmpty()) {
                throw new ConfigurationException(
                        "@RequireUser would not take effect everywhere:\n - " + String.join("\n - ", gaps));
            }
        }
    }

    private List<String> gaps(GuardScan scan) {
        Map<ClassInfo, List<Use>> guarded = scan.guardedClasses();
        if (guarded.isEmpty()) {
            return List.of();
        }
        Map<String, List<BeanDefinition<?>>> definitions = beans.getAllBeanDefinitions().stream()
                .filter(definition -> !definition.isAbstract())
                .collect(groupingBy(definition -> classOf(definition).getName()));
        List<String> gaps = new ArrayList<>();
        guarded.forEach((type, uses) -> {
            beansOf(type, definitions.getOrDefault(type.getName(), List.of()))
                    .forEach(bean -> uses.stream().flatMap(bean::gaps).forEach(gaps::add));
            boolean hasBean = GuardScan.withSubtypes(type)
                    .anyMatch(heir -> definitions.containsKey(heir.getName()) || scan.isCompiledAsBean(heir));
            if (!hasBean) {
                uses.stream().filter(use -> canRun(type, use)).forEach(use -> gaps.add(notABean(type, use)));
            }
        });
        return gaps;
    }

    private static Class<?> classOf(BeanDefinition<?> definition) {
        if (definition instanceof ProxyBeanDefinition<?> proxy) {
            return proxy.getTargetType();
        }
        return definition instanceof AdvisedBeanType<?> advised
                ? advised.getInterceptedType()
                : definition.getBeanType();
    }

    /** A proxy and its target have a definition each, but are one bean. */
    private Stream<GuardedBean> beansOf(ClassInfo type, List<BeanDefinition<?>> definitions) {
        return definitions.stream()
                .filter(definition -> !Placement.isStandIn(definition))
                .filter(definition -> definitions.stream().noneMatch(other -> isProxyFor(other, definition)))
                .map(definition -> new GuardedBean(
                        type,
                        definition,
                        definitions.stream()
                                .filter(other -> other.equals(definition) || isProxyFor(definition, other))
                                .<ExecutableMethod<?, ?>>flatMap(part -> part.getExecutableMethods().stream())
                                .toList(),
                        this::isRouted));
    }

    private static boolean isProxyFor(BeanDefinition<?> candidate, BeanDefinition<?> target) {
        return !target.isProxy()
                && candidate instanceof ProxyBeanDefinition<?> proxy
                && proxy.getTargetDefinitionType().isInstance(target);
    }

    private boolean isRouted(ExecutableMethod<?, ?> method) {
        return beans.getBean(Router.class)
                .uriRoutes()
                .anyMatch(route -> route.getTargetMethod().getExecutableMethod().equals(method));
    }

    /** An abstract type runs through its subclasses, which are judged by themselves, or as a lambda. */
    private static boolean canRun(ClassInfo type, Use use) {
        if (!type.isAbstract() || (use.method() != null && use.method().isStatic())) {
            return true;
        }
        List<MethodInfo> open = type.getMethodInfo().filter(MethodInfo::isAbstract);
        return type.isInterface() && open.size() == 1 && !isMapped(open.get(0));
    }

    /** A shared module may declare routes that only another app serves. */
    private static boolean isMapped(MethodInfo method) {
        return method.getAnnotationInfo().getNames().stream()
                .anyMatch(name -> name.startsWith("io.micronaut.http.annotation."));
    }

    private static String notABean(ClassInfo type, Use use) {
        return type.getName() + (use.method() == null ? "" : "." + use.method().getName())
                + ": its class is not a bean, so nothing sees the call. Make it a @Singleton and inject it, or replace"
                + " the annotation with a call to QelosContext.current().requireUser() and a check of the roles.";
    }
}
