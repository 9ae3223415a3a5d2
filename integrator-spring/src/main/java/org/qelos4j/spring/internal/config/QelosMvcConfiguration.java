package org.qelos4j.spring.internal.config;

import jakarta.servlet.Filter;
import org.qelos4j.QelosContext;
import org.qelos4j.QelosIntegrator;
import org.qelos4j.spi.CurrentContext;
import org.qelos4j.spring.internal.flow.RequestFlow;
import org.qelos4j.spring.internal.handler.MvcPostProcessor;
import org.qelos4j.spring.internal.handler.QelosInterceptor;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Fallback;
import org.springframework.context.annotation.Lazy;
import org.springframework.web.servlet.handler.MappedInterceptor;

/** The beans of {@code @EnableQelos}. It lacks {@code @Configuration}, so that a component scan does not find it. */
public final class QelosMvcConfiguration {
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
        // The app maps the filter by hand. If it forgets, requests must fail, or no route rule would apply.
        return new QelosInterceptor(true).forEveryMapping();
    }

    @Bean
    SmartInitializingSingleton qelosStartUpChecks(QelosIntegrator integrator, ConfigurableApplicationContext context) {
        return () -> StartUpChecks.checkServletApp(integrator, context);
    }

    @Bean(RequestFlow.FIRST_FILTER)
    Filter qelosFilter(QelosIntegrator integrator, ApplicationContext context) {
        return new RequestFlow(integrator, context);
    }
}
