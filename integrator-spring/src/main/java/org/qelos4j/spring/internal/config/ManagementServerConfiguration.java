package org.qelos4j.spring.internal.config;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import java.util.EnumSet;
import org.qelos4j.QelosIntegrator;
import org.qelos4j.spi.RequestPipeline;
import org.qelos4j.spring.internal.flow.RequestFlow;
import org.springframework.boot.actuate.autoconfigure.web.ManagementContextConfiguration;
import org.springframework.boot.actuate.autoconfigure.web.ManagementContextType;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.autoconfigure.condition.SearchStrategy;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;

/** Applies the route rules on a management server with a port of its own, which runs none of the app's filters. */
@ManagementContextConfiguration(value = ManagementContextType.CHILD, proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnBean(value = QelosIntegrator.class, search = SearchStrategy.ANCESTORS)
final class ManagementServerConfiguration {
    @Bean
    FilterRegistrationBean<Filter> qelosManagementFilter(QelosIntegrator integrator) {
        RequestPipeline pipeline = integrator.pipeline();
        var registration = new FilterRegistrationBean<>(RequestFlow.forGuardsAlone(pipeline));
        registration.setEnabled(!pipeline.guardSettings().isEmpty());
        registration.setDispatcherTypes(EnumSet.allOf(DispatcherType.class));
        registration.setOrder(Ordered.HIGHEST_PRECEDENCE);
        return registration;
    }
}
