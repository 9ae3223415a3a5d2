package org.qelos4j.spring;

import java.util.ArrayList;
import java.util.List;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.support.DefaultHandlerExceptionResolver;

/** Puts our resolvers at exact places among Spring's, which a {@code WebMvcConfigurer} cannot do for arguments. */
final class MvcPostProcessor implements BeanPostProcessor {
    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof RequestMappingHandlerAdapter adapter) {
            adapter.setArgumentResolvers(QelosArgumentResolver.aheadOf(adapter.getArgumentResolvers()));
            adapter.setInitBinderArgumentResolvers(
                    QelosArgumentResolver.aheadOf(adapter.getInitBinderArgumentResolvers()));
        } else if (bean instanceof HandlerExceptionResolverComposite composite
                && name.equals("handlerExceptionResolver")) {
            composite.setExceptionResolvers(withOurs(composite.getExceptionResolvers()));
        }
        return bean;
    }

    /** After the app's advice, but before Spring's defaults, which take a reset by Qelos for a client that has left. */
    private static List<HandlerExceptionResolver> withOurs(List<HandlerExceptionResolver> resolvers) {
        List<HandlerExceptionResolver> all = new ArrayList<>(resolvers);
        int place = all.size();
        for (int i = all.size() - 1; i >= 0; i--) {
            if (all.get(i) instanceof DefaultHandlerExceptionResolver) {
                place = i;
            } else if (all.get(i) instanceof ExceptionHandlerExceptionResolver advice
                    && advice.getArgumentResolvers() != null) {
                advice.setArgumentResolvers(QelosArgumentResolver.aheadOf(
                        advice.getArgumentResolvers().getResolvers()));
            }
        }
        all.add(place, new QelosExceptionResolver());
        return all;
    }
}
