package org.qelos4j.spring;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.qelos4j.servlet.internal.ServletExchange;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

/** Answers for the SDK exceptions that no {@code @ExceptionHandler} took. */
final class QelosExceptionResolver implements HandlerExceptionResolver {
    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception failure) {
        ServletExchange exchange = ServletExchange.of(request);
        try {
            return exchange != null && exchange.answer(failure, response) ? new ModelAndView() : null;
        } catch (IOException clientLeft) {
            return new ModelAndView();
        }
    }
}
