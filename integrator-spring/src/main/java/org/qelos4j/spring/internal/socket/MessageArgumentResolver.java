package org.qelos4j.spring.internal.socket;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qelos4j.QelosContext;
import org.qelos4j.spring.internal.handler.CallerParameters;
import org.springframework.core.MethodParameter;
import org.springframework.messaging.Message;
import org.springframework.messaging.handler.invocation.HandlerMethodArgumentResolver;

/** Fills a message handler's parameters from the handshake. It is asked first, so the message never fills them. */
record MessageArgumentResolver(List<HandlerMethodArgumentResolver> others) implements HandlerMethodArgumentResolver {
    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return CallerParameters.includes(parameter)
                && !CallerParameters.isLeftToSecurity(
                        others.stream().filter(other -> other.supportsParameter(parameter)));
    }

    @Override
    public @Nullable Object resolveArgument(MethodParameter parameter, Message<?> message) {
        QelosContext context = HandshakeContext.of(message);
        if (context == null) {
            throw new IllegalStateException(parameter.getExecutable()
                    + " takes the Qelos caller, but this message is from no handshake that Qelos's filter has seen.");
        }
        return CallerParameters.resolve(parameter, context);
    }
}
