package org.qelos4j.spring.internal.handler;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qelos4j.servlet.internal.ServletExchange;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.support.DefaultHandlerExceptionResolver;

/** Puts our resolvers among Spring's. {@code WebMvcConfigurer.addArgumentResolvers} would put ours too late. */
public final class MvcPostProcessor implements BeanPostProcessor {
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

    /**
     * Ours comes after the app's {@code @ExceptionHandler}s, but before {@code DefaultHandlerExceptionResolver}, which
     * takes a connection reset by Qelos for a client that has left, and sends nothing.
     */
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
        all.add(place, (request, response, handler, failure) -> answer(request, response, failure));
        return all;
    }

    private static @Nullable ModelAndView answer(
            HttpServletRequest request, HttpServletResponse response, Exception failure) {
        ServletExchange exchange = ServletExchange.of(request);
        try {
            return exchange != null && exchange.answer(failure, response) ? new ModelAndView() : null;
        } catch (IOException clientLeft) {
            return new ModelAndView();
        }
    }
}
