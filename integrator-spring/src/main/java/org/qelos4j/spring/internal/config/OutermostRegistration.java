package org.qelos4j.spring.internal.config;

import jakarta.servlet.DispatcherType;
import org.springframework.boot.web.servlet.DelegatingFilterProxyRegistrationBean;
import org.springframework.core.PriorityOrdered;

/** Puts a filter bean ahead of all others. {@code PriorityOrdered} outranks even {@code HIGHEST_PRECEDENCE}. */
public final class OutermostRegistration extends DelegatingFilterProxyRegistrationBean implements PriorityOrdered {
    public OutermostRegistration(String filterBean) {
        super(filterBean);
        setDispatcherTypes(DispatcherType.REQUEST);
        setOrder(HIGHEST_PRECEDENCE);
    }
}
