package org.qelos4j.spring.internal.config;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qelos4j.QelosHealth;
import org.qelos4j.QelosIntegrator;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.util.ClassUtils;

/** Gives Actuator a {@code qelos} indicator. Boot 3 and 4 have its types in different packages, so they are found by name. */
@AutoConfiguration
@ConditionalOnProperty("qelos.health.enabled")
@Import(HealthAutoConfiguration.Registrar.class)
final class HealthAutoConfiguration {
    private static final String BEAN = "qelosHealthIndicator";
    private static final List<String> PACKAGES =
            List.of("org.springframework.boot.health.contributor.", "org.springframework.boot.actuate.health.");

    private HealthAutoConfiguration() {}

    static final class Registrar implements ImportBeanDefinitionRegistrar {
        private final BeanFactory beans;
        private final ClassLoader loader;

        Registrar(BeanFactory beans, ClassLoader loader) {
            this.beans = beans;
            this.loader = loader;
        }

        @Override
        public void registerBeanDefinitions(AnnotationMetadata unused, BeanDefinitionRegistry registry) {
            for (String place : PACKAGES) {
                if (ClassUtils.isPresent(place + "HealthIndicator", loader) && !registry.containsBeanDefinition(BEAN)) {
                    Class<?> type = ClassUtils.resolveClassName(place + "HealthIndicator", loader);
                    RootBeanDefinition definition = new RootBeanDefinition(type);
                    definition.setInstanceSupplier(
                            () -> indicator(type, ClassUtils.resolveClassName(place + "Health", loader)));
                    registry.registerBeanDefinition(BEAN, definition);
                }
            }
        }

        /** Spring takes null for no bean. */
        private @Nullable Object indicator(Class<?> type, Class<?> health) {
            QelosIntegrator qelos = beans.getBeanProvider(QelosIntegrator.class).getIfUnique();
            return qelos == null || !qelos.pipeline().reportsHealth()
                    ? null
                    : Proxy.newProxyInstance(loader, new Class<?>[] {type}, new Indicator(qelos, health));
        }
    }

    private record Indicator(QelosIntegrator qelos, Class<?> health) implements InvocationHandler {
        @Override
        public Object invoke(Object proxy, Method method, Object @Nullable [] arguments) throws Throwable {
            if (method.isDefault()) {
                return InvocationHandler.invokeDefault(proxy, method, arguments);
            }
            if (method.getDeclaringClass() == Object.class) {
                return method.invoke(this, arguments);
            }
            QelosHealth result = qelos.checkHealth().join();
            Object builder = health.getMethod(result.isUp() ? "up" : "down").invoke(null);
            builder.getClass().getMethod("withDetails", Map.class).invoke(builder, result.details());
            return builder.getClass().getMethod("build").invoke(builder);
        }
    }
}
