package org.qelos4j.spring;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import java.util.EnumSet;
import org.qelos4j.QelosContext;
import org.qelos4j.QelosIntegrator;
import org.qelos4j.spi.CurrentContext;
import org.qelos4j.spring.internal.config.ContainerHandlers;
import org.qelos4j.spring.internal.config.FallbackServlet;
import org.qelos4j.spring.internal.config.Integrators;
import org.qelos4j.spring.internal.config.OutermostRegistration;
import org.qelos4j.spring.internal.config.StandInSelector;
import org.qelos4j.spring.internal.config.StartUpChecks;
import org.qelos4j.spring.internal.flow.AnswerGuard;
import org.qelos4j.spring.internal.flow.RequestFlow;
import org.qelos4j.spring.internal.handler.MvcPostProcessor;
import org.qelos4j.spring.internal.handler.QelosInterceptor;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.servlet.DelegatingFilterProxyRegistrationBean;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.boot.web.servlet.ServletContextInitializer;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.env.Environment;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.handler.MappedInterceptor;

/** Sets up Qelos in a Spring Boot app from {@code qelos.*}. Each bean gives way to one of the app's. */
@AutoConfiguration
@Import(StandInSelector.class)
public final class QelosAutoConfiguration {
    /**
     * The order of the filter that identifies the caller and applies the route rules. It is ahead of Spring Security,
     * and of Boot's filters that read a form.
     */
    public static final int FILTER_ORDER = -10_100;

    QelosAutoConfiguration() {}

    @Bean
    @Lazy(false) // A bad setting has to stop start-up.
    @ConditionalOnMissingBean
    QelosIntegrator qelosIntegrator(ConfigurableApplicationContext context) {
        return Integrators.create(context);
    }

    @Bean
    @ConditionalOnMissingBean
    QelosContext qelosContext() {
        return CurrentContext.proxy();
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(DispatcherServlet.class)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    static class Mvc {
        @Bean
        @ConditionalOnMissingBean(name = "qelosMvcPostProcessor")
        static BeanPostProcessor qelosMvcPostProcessor() {
            return new MvcPostProcessor();
        }

        @Bean
        @ConditionalOnMissingBean(name = "qelosInterceptor")
        MappedInterceptor qelosInterceptor() {
            // Slice tests and the management server run handlers without the filter.
            return new QelosInterceptor(false).forEveryMapping();
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
    static class WebFlux {
        /** Boot never makes a bean of this type lazy. */
        @Bean
        SmartInitializingSingleton qelosWebFluxCheck(QelosIntegrator integrator) {
            return () -> StartUpChecks.checkReactiveApp(integrator);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    static class Servlets {
        @Bean
        @ConditionalOnMissingBean(name = "qelosStartUpChecks")
        SmartInitializingSingleton qelosStartUpChecks(
                QelosIntegrator integrator, ConfigurableApplicationContext context) {
            return () -> StartUpChecks.checkServletApp(integrator, context);
        }

        @Bean
        @ConditionalOnMissingBean(name = "qelosContainerHandlers")
        SmartInitializingSingleton qelosContainerHandlers(ApplicationContext context) {
            return new ContainerHandlers(context);
        }

        @Bean(ContainerHandlers.BEFORE_JERSEY)
        @ConditionalOnProperty(name = "spring.jersey.type", havingValue = "filter")
        @ConditionalOnMissingBean(name = ContainerHandlers.BEFORE_JERSEY)
        FilterRegistrationBean<Filter> qelosJerseyRoutesFilter(Environment settings) {
            int jersey = settings.getProperty("spring.jersey.filter.order", Integer.class, 0);
            var registration = new FilterRegistrationBean<Filter>(RequestFlow::serveDeferred);
            registration.setName(ContainerHandlers.BEFORE_JERSEY);
            registration.setOrder(Math.max(jersey, FILTER_ORDER + 2) - 1);
            return registration;
        }

        @Bean(AnswerGuard.FILTER)
        @ConditionalOnMissingBean(name = AnswerGuard.FILTER)
        Filter qelosAnswerFilter(QelosIntegrator integrator, ApplicationContext context) {
            return new AnswerGuard(integrator.pipeline(), context);
        }

        @Bean
        @ConditionalOnMissingBean(name = "qelosAnswerFilterRegistration")
        DelegatingFilterProxyRegistrationBean qelosAnswerFilterRegistration() {
            return new OutermostRegistration(AnswerGuard.FILTER);
        }

        @Bean
        @ConditionalOnMissingClass("org.springframework.web.servlet.DispatcherServlet")
        @ConditionalOnMissingBean(name = "qelosFallbackServlet")
        ServletContextInitializer qelosFallbackServlet(ListableBeanFactory beans) {
            return new FallbackServlet(beans);
        }

        @Bean(RequestFlow.FIRST_FILTER)
        @ConditionalOnMissingBean(name = RequestFlow.FIRST_FILTER)
        Filter qelosFilter(QelosIntegrator integrator, ApplicationContext context) {
            return new RequestFlow(integrator, context);
        }

        /** Names the filter, because injecting it would create the app's resolver and listeners before the server. */
        @Bean
        @ConditionalOnMissingBean(name = "qelosFilterRegistration")
        DelegatingFilterProxyRegistrationBean qelosFilterRegistration() {
            var registration = new DelegatingFilterProxyRegistrationBean(RequestFlow.FIRST_FILTER);
            registration.setDispatcherTypes(EnumSet.allOf(DispatcherType.class));
            registration.setOrder(FILTER_ORDER);
            return registration;
        }

        /** With no registration and no order, Boot puts it after all of the app's filters. */
        @Bean(RequestFlow.LAST_FILTER)
        @ConditionalOnMissingBean(name = RequestFlow.LAST_FILTER)
        Filter qelosRoutesFilter() {
            return RequestFlow::serveDeferred;
        }
    }
}
