package org.qelos4j.spring.internal.guard;

import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRegistration;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qelos4j.spring.internal.handler.GuardAnnotations;
import org.qelos4j.spring.internal.handler.Handshakes;
import org.springframework.aop.scope.ScopedObject;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.io.Resource;
import org.springframework.stereotype.Component;
import org.springframework.util.ClassUtils;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.context.support.HttpRequestHandlerServlet;
import org.springframework.web.servlet.handler.AbstractUrlHandlerMapping;

/** Accounts for the guards in one application context. */
final class ContextAudit {
    private final ConfigurableApplicationContext context;
    private final GuardedClasses classes;
    private final Set<Class<?>> beanTypes = new HashSet<>();
    private final List<String> obstacles = new ArrayList<>();

    ContextAudit(ConfigurableApplicationContext context, GuardedClasses classes) {
        this.context = context;
        this.classes = classes;
    }

    List<String> obstacles() {
        return obstacles;
    }

    /** @param proxies the post-processor that the context's beans pass, if it has one */
    void checkBeans(ConfigurableListableBeanFactory beans, @Nullable GuardPostProcessor proxies) {
        Set<String> names = new HashSet<>(List.of(beans.getBeanDefinitionNames()));
        names.addAll(List.of(beans.getSingletonNames()));
        for (String name : names) {
            BeanDefinition definition = beans.containsBeanDefinition(name) ? beans.getMergedBeanDefinition(name) : null;
            Object singleton = beans.getSingleton(name);
            if (singleton instanceof ScopedObject || (definition != null && definition.isAbstract())) {
                continue;
            }
            Object bean = singleton instanceof FactoryBean ? null : singleton;
            Class<?> type = bean == null ? beans.getType(name, false) : bean.getClass();
            List<GuardedClass> found =
                    bean != null ? classes.ofBean(bean) : type != null ? classes.ofType(type) : List.of();
            for (GuardedClass guarded : found) {
                beanTypes.add(guarded.type);
                boolean missed =
                        guarded.needsProxy() && (proxies == null || (bean != null && !proxies.hasProxied(name)));
                if (missed && bean != null && Mocks.isMock(bean)) {
                    continue;
                }
                // Whether a bean that exists can be subclassed was settled when it was proxied.
                check(guarded, singleton == null);
                if (definition != null) {
                    checkCallbacks(guarded, definition);
                }
                if (guarded.kind == ClassKind.REQUEST_HANDLER && Mvc.hasOwnServlet(name, context)) {
                    refuse(
                            guarded,
                            "is served by an HttpRequestHandlerServlet, which runs no interceptor."
                                    + " Map it in the DispatcherServlet, or guard its path with qelos.routes.protected instead.");
                }
                if (missed) {
                    refuse(
                            guarded,
                            proxies == null
                                    ? "is a bean of a context that Qelos is not set up in. Add @EnableQelos to that context too."
                                    : "is in the bean '" + name
                                            + "', which was registered ready-made or created before the"
                                            + " post-processors. Let Spring create it, and inject it into post-processors with @Lazy.");
                }
            }
        }
    }

    /** Finds the guarded objects that are no beans. Call it after {@link #checkBeans}. */
    void checkPackages(Set<String> packages) throws IOException {
        ClassFiles files = new ClassFiles(context);
        ClassFiles.Scan scan = files.scan(packages);
        scan.unreadable().forEach(file -> obstacles.add(file + " cannot be inspected. Build it again, or remove it."));
        Map<String, Class<?>> needProxy = new HashMap<>();
        for (String name : scan.guarded()) {
            try {
                for (GuardedClass guarded : classes.ofType(ClassUtils.forName(name, context.getClassLoader()))) {
                    if (guarded.needsProxy()) {
                        needProxy.put(name, guarded.type);
                    }
                    if (beanTypes.stream().noneMatch(guarded.type::isAssignableFrom)) {
                        checkStray(guarded, scan.beanMethodTypes());
                    }
                }
            } catch (ClassNotFoundException | LinkageError broken) {
                obstacles.add(GuardedClasses.uninspectable(name, broken));
            }
        }
        if (needProxy.isEmpty()) {
            return;
        }
        for (Map.Entry<String, Resource> file : scan.files().entrySet()) {
            List<String> made = Constructions.in(file.getValue(), needProxy);
            if (!made.isEmpty() && !files.isPartOfATest(file.getKey())) {
                obstacles.addAll(made);
            }
        }
    }

    /** A component or a {@code @Bean} that is missing is only switched off, as by a profile or a test slice. */
    private void checkStray(GuardedClass guarded, Set<String> beanMethodTypes) {
        if (AnnotatedElementUtils.isAnnotated(guarded.type, Component.class)) {
            return;
        }
        if (!guarded.needsProxy() && guarded.kind != ClassKind.SERVICE) {
            check(guarded, false);
        } else if (beanMethodTypes.stream().noneMatch(returned -> Constructions.fits(guarded.type, returned))) {
            refuse(
                    guarded,
                    "is in a class that is not a bean, so nothing checks its calls. Make it a bean and inject it.");
        }
    }

    private void check(GuardedClass guarded, boolean subclassed) {
        if (isReactive()) {
            refuse(
                    guarded,
                    "is in a WebFlux app, for which there is no adapter yet. Use Spring MVC, or remove the annotation.");
            return;
        }
        obstacles.addAll(guarded.obstacles(subclassed));
        if (hasBean("org.springframework.messaging.rsocket.annotation.support.RSocketMessageHandler")
                && !context.containsBean("clientInboundChannel")) {
            refuse(
                    guarded,
                    member -> member.kind() == MethodKind.MESSAGE_MAPPING,
                    "handles RSocket messages, which have no Qelos user. Use STOMP, or remove the annotation.");
        }
        if (guarded.kind == ClassKind.SOCKET_HANDLER && hasBean("org.springframework.web.servlet.HandlerMapping")) {
            Set<Class<?>> served = Mvc.socketHandlersIn(context);
            if (!served.isEmpty() && served.stream().noneMatch(guarded.type::isAssignableFrom)) {
                refuse(
                        guarded,
                        "is not what any handshake leads to. Pass it to addHandler itself or in a"
                                + " WebSocketHandlerDecorator, or guard its path with qelos.routes.protected instead.");
            }
        }
    }

    private void checkCallbacks(GuardedClass guarded, BeanDefinition definition) {
        List<String> callbacks = Stream.of(definition.getInitMethodName(), definition.getDestroyMethodName())
                .filter(name -> name != null)
                .toList();
        refuse(
                guarded,
                member -> !member.own().isEmpty()
                        && callbacks.contains(member.method().getName()),
                "is its bean's init or destroy method, which has no request. Remove the annotation.");
    }

    private void refuse(GuardedClass guarded, String why) {
        if (guarded.members().allMatch(member -> member.guards().isEmpty())) {
            obstacles.add(guarded.type.getName() + " " + why);
        }
        refuse(guarded, member -> true, why);
    }

    private void refuse(GuardedClass guarded, Predicate<GuardedClass.Member> which, String why) {
        guarded.members()
                .filter(member -> !member.guards().isEmpty() && which.test(member))
                .forEach(member -> obstacles.add(Names.of(guarded.type, member.method()) + " " + why));
    }

    private boolean isReactive() {
        return hasBean("org.springframework.web.reactive.DispatcherHandler")
                || GuardAnnotations.hierarchyOf(context.getClass()).stream()
                        .anyMatch(type -> type.getSimpleName().equals("ReactiveWebApplicationContext"));
    }

    private boolean hasBean(String className) {
        ClassLoader loader = context.getClassLoader();
        return ClassUtils.isPresent(className, loader)
                && context.getBeanNamesForType(ClassUtils.resolveClassName(className, loader), true, false).length > 0;
    }

    /** Loaded only where Spring MVC is. */
    private static final class Mvc {
        /** Such a servlet serves the bean that has its name. */
        static boolean hasOwnServlet(String beanName, ConfigurableApplicationContext context) {
            ServletContext servlets = context instanceof WebApplicationContext web ? web.getServletContext() : null;
            try {
                ServletRegistration servlet = servlets == null ? null : servlets.getServletRegistration(beanName);
                return servlet != null
                        && HttpRequestHandlerServlet.class.getName().equals(servlet.getClassName());
            } catch (UnsupportedOperationException notForAddedListeners) {
                return false;
            }
        }

        static Set<Class<?>> socketHandlersIn(ConfigurableApplicationContext context) {
            return context.getBeanProvider(AbstractUrlHandlerMapping.class).stream()
                    .flatMap(mapping -> Stream.concat(
                            mapping.getHandlerMap().values().stream(), Stream.ofNullable(mapping.getRootHandler())))
                    .flatMap(handler -> Handshakes.socketHandlersBehind(handler).stream())
                    .collect(Collectors.toSet());
        }
    }
}
