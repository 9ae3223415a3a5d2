package org.qelos4j.spring.test;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.env.MapPropertySource;
import org.springframework.test.context.ContextConfigurationAttributes;
import org.springframework.test.context.ContextCustomizer;
import org.springframework.test.context.ContextCustomizerFactory;
import org.springframework.test.context.MergedContextConfiguration;
import org.springframework.test.context.TestContextAnnotationUtils;
import org.springframework.test.web.servlet.request.RequestPostProcessor;
import org.springframework.test.web.servlet.setup.ConfigurableMockMvcBuilder;
import org.springframework.test.web.servlet.setup.MockMvcConfigurer;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.context.WebApplicationContext;

/** Carries out {@link AutoConfigureQelos}. Only Spring's test framework loads it, and it leaves other tests alone. */
final class StandInCustomizerFactory implements ContextCustomizerFactory {
    @Override
    public @Nullable ContextCustomizer createContextCustomizer(
            Class<?> testClass, List<ContextConfigurationAttributes> attributes) {
        return asksForStandIn(testClass) ? new UseStandIn() : null;
    }

    private static boolean asksForStandIn(Class<?> type) {
        return AnnotatedElementUtils.hasAnnotation(type, AutoConfigureQelos.class)
                || Stream.of(ReflectionUtils.getAllDeclaredMethods(type))
                        .anyMatch(method -> AnnotatedElementUtils.hasAnnotation(method, AutoConfigureQelos.class))
                || (TestContextAnnotationUtils.searchEnclosingClass(type) && asksForStandIn(type.getEnclosingClass()));
    }

    /** All are equal, so that tests share a cached context. */
    private record UseStandIn() implements ContextCustomizer {
        private static final Map<String, Object> SETTINGS = Map.of(
                "qelos.stand-in", "true",
                "qelos.app-url", "",
                "QELOS_PROXY_TARGET", "",
                "QELOS_IP", "",
                "QELOS_API_IP", "");

        @Override
        public void customizeContext(ConfigurableApplicationContext context, MergedContextConfiguration merged) {
            context.getEnvironment().getPropertySources().addFirst(new MapPropertySource("qelosStandIn", SETTINGS));
            context.getBeanFactory().addBeanPostProcessor(new DefaultUser());
        }
    }

    /** Reaches Boot's builder as a bean, since its customizer interface has another name in Boot 3 and 4. */
    private static final class DefaultUser implements BeanPostProcessor, MockMvcConfigurer {
        @Override
        public Object postProcessAfterInitialization(Object bean, String name) {
            if (bean instanceof ConfigurableMockMvcBuilder<?> builder) {
                builder.apply(this);
            }
            return bean;
        }

        @Override
        public RequestPostProcessor beforeMockMvcCreated(
                ConfigurableMockMvcBuilder<?> builder, WebApplicationContext context) {
            return Sessions::applyDefaultUser;
        }
    }
}
