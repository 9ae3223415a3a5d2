package org.qelos4j.spring.internal.guard;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.ComponentScans;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.core.annotation.AnnotationAttributes;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/** Stops start-up, before the server takes a request, unless every {@code @RequireUser} in the app takes effect. */
public final class GuardAudit implements SmartInitializingSingleton, ApplicationListener<ContextRefreshedEvent> {
    private static final String BOOT_PACKAGES = "org.springframework.boot.autoconfigure.AutoConfigurationPackages";

    private final ConfigurableApplicationContext context;
    private final GuardPostProcessor proxies;

    public GuardAudit(ConfigurableApplicationContext context) {
        this.context = context;
        this.proxies = context.getBean(GuardRegistrar.PROXIES, GuardPostProcessor.class);
    }

    @Override
    public void afterSingletonsInstantiated() {
        ContextAudit audit = new ContextAudit(context, proxies.classes);
        for (ApplicationContext each = context;
                each instanceof ConfigurableApplicationContext open;
                each = each.getParent()) {
            audit.checkBeans(open.getBeanFactory(), proxiesOf(open));
        }
        try {
            audit.checkPackages(appPackages());
        } catch (IOException unreadable) {
            throw new UncheckedIOException("Cannot search the app's classes for @RequireUser", unreadable);
        }
        Obstacles.refuse(audit.obstacles());
    }

    /** A child context, such as a servlet's below the root, does not inherit post-processors. */
    @Override
    public void onApplicationEvent(ContextRefreshedEvent event) {
        if (event.getApplicationContext() instanceof ConfigurableApplicationContext child && proxiesOf(child) == null) {
            ContextAudit audit = new ContextAudit(child, proxies.classes);
            audit.checkBeans(child.getBeanFactory(), null);
            Obstacles.refuse(audit.obstacles());
        }
    }

    private static @Nullable GuardPostProcessor proxiesOf(ApplicationContext context) {
        return context.containsLocalBean(GuardRegistrar.PROXIES)
                ? context.getBean(GuardRegistrar.PROXIES, GuardPostProcessor.class)
                : null;
    }

    /** Boot's auto-configuration packages, those of a {@code @ComponentScan}, and that of {@code @EnableQelos}. */
    private Set<String> appPackages() {
        ConfigurableListableBeanFactory beans = context.getBeanFactory();
        Set<String> packages = new HashSet<>();
        if (beans.containsLocalBean(BOOT_PACKAGES)) {
            packages.addAll(AutoConfigurationPackages.get(beans));
        }
        for (String name : beans.getBeanDefinitionNames()) {
            if (beans.getBeanDefinition(name) instanceof AnnotatedBeanDefinition definition
                    && definition.getFactoryMethodName() == null) {
                AnnotationMetadata type = definition.getMetadata();
                String own = ClassUtils.getPackageName(type.getClassName());
                if (type.isAnnotated("org.qelos4j.spring.EnableQelos")) {
                    packages.add(own);
                }
                for (AnnotationAttributes scan :
                        type.getMergedRepeatableAnnotationAttributes(ComponentScan.class, ComponentScans.class, true)) {
                    packages.addAll(packagesOf(scan, own));
                }
            }
        }
        // The default package would be the whole class path.
        packages.remove("");
        return packages;
    }

    private List<String> packagesOf(AnnotationAttributes scan, String own) {
        List<String> named = Stream.concat(
                        Stream.of(scan.getStringArray("basePackages"))
                                .map(context.getEnvironment()::resolvePlaceholders)
                                .flatMap(names -> Stream.of(StringUtils.tokenizeToStringArray(
                                        names, ConfigurableApplicationContext.CONFIG_LOCATION_DELIMITERS))),
                        Stream.of(scan.getStringArray("basePackageClasses")).map(ClassUtils::getPackageName))
                .toList();
        return named.isEmpty() ? List.of(own) : named;
    }
}
