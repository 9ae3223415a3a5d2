package org.qelos4j.spring;

import jakarta.servlet.Filter;
import org.qelos4j.QelosContext;
import org.qelos4j.QelosIntegrator;
import org.qelos4j.spi.CurrentContext;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Fallback;
import org.springframework.context.annotation.Lazy;
import org.springframework.web.servlet.handler.MappedInterceptor;

/** The beans of {@link EnableQelos}. It is no {@code @Configuration}, so that no component scan finds it. */
final class QelosMvcConfiguration {
    @Bean
    static BeanPostProcessor qelosMvcPostProcessor() {
        return new MvcPostProcessor();
    }

    @Bean
    @Lazy
    @Fallback
    QelosIntegrator defaultQelosIntegrator(ConfigurableApplicationContext context) {
        return Integrators.create(context);
    }

    @Bean
    @Fallback
    QelosContext currentQelosContext() {
        return CurrentContext.proxy();
    }

    @Bean
    MappedInterceptor qelosInterceptor() {
        // Here the app maps the filter by hand, and without it no route rule would apply.
        return new QelosInterceptor(true).forEveryMapping();
    }

    @Bean(PipelineFilter.BEAN)
    Filter qelosFilter(QelosIntegrator integrator, ApplicationContext context) {
        return new PipelineFilter(integrator, context);
    }
}
