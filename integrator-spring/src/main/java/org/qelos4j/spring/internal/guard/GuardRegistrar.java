package org.qelos4j.spring.internal.guard;

import org.qelos4j.spring.internal.handler.OpenApiParameters;
import org.qelos4j.spring.internal.socket.StompPostProcessor;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.util.ClassUtils;

/** Adds the beans for what lies beyond an MVC handler. They are added once, with or without Boot. */
public final class GuardRegistrar implements ImportBeanDefinitionRegistrar {
    static final String PROXIES = "org.qelos4j.spring.guardPostProcessor";

    @Override
    public void registerBeanDefinitions(AnnotationMetadata importer, BeanDefinitionRegistry registry) {
        if (registry.containsBeanDefinition(PROXIES)) {
            return;
        }
        register(registry, PROXIES, GuardPostProcessor.class);
        register(registry, "org.qelos4j.spring.guardAudit", GuardAudit.class);
        if (has("org.springframework.messaging.Message")
                && has("org.springframework.web.socket.WebSocketHandler")
                && has("org.springframework.web.servlet.DispatcherServlet")) {
            register(registry, "org.qelos4j.spring.stompPostProcessor", StompPostProcessor.class);
        }
        if (has(OpenApiParameters.CUSTOMIZER) && has("org.springframework.web.servlet.DispatcherServlet")) {
            register(registry, "org.qelos4j.spring.openApiParameters", OpenApiParameters.class);
        }
    }

    private static boolean has(String className) {
        return ClassUtils.isPresent(className, GuardRegistrar.class.getClassLoader());
    }

    private static void register(BeanDefinitionRegistry registry, String name, Class<?> type) {
        RootBeanDefinition definition = new RootBeanDefinition(type);
        definition.setRole(BeanDefinition.ROLE_INFRASTRUCTURE);
        definition.setLazyInit(false);
        registry.registerBeanDefinition(name, definition);
    }
}
