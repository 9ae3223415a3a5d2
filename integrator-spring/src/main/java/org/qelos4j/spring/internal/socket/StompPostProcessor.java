package org.qelos4j.spring.internal.socket;

import java.util.ArrayList;
import java.util.List;
import org.qelos4j.spring.internal.handler.Handshakes;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.messaging.handler.invocation.HandlerMethodArgumentResolver;
import org.springframework.messaging.simp.annotation.support.SimpAnnotationMethodMessageHandler;
import org.springframework.messaging.support.InterceptableChannel;
import org.springframework.web.servlet.handler.SimpleUrlHandlerMapping;
import org.springframework.web.socket.messaging.SubProtocolWebSocketHandler;
import org.springframework.web.socket.server.HandshakeInterceptor;
import org.springframework.web.socket.server.support.WebSocketHttpRequestHandler;
import org.springframework.web.socket.sockjs.support.SockJsHttpRequestHandler;
import org.springframework.web.socket.sockjs.transport.TransportHandlingSockJsService;

/** Fits our parts into the app's STOMP set-up. A configurer could not reach its endpoints, or put a resolver first. */
public final class StompPostProcessor implements BeanPostProcessor {
    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof SimpleUrlHandlerMapping mapping) {
            mapping.getUrlMap().values().forEach(StompPostProcessor::keepContextAtHandshake);
        } else if (bean instanceof InterceptableChannel channel && name.equals("clientInboundChannel")) {
            channel.addInterceptor(new MessageContext());
        } else if (bean instanceof SimpAnnotationMethodMessageHandler handler) {
            List<HandlerMethodArgumentResolver> all = new ArrayList<>(handler.getArgumentResolvers());
            all.add(0, new MessageArgumentResolver(List.copyOf(all)));
            // The setter appends, unless it is given null.
            handler.setArgumentResolvers(null);
            handler.setArgumentResolvers(all);
        }
        return bean;
    }

    private static void keepContextAtHandshake(Object endpoint) {
        if (Handshakes.socketHandlersBehind(endpoint).stream()
                .noneMatch(SubProtocolWebSocketHandler.class::isAssignableFrom)) {
            return;
        }
        if (endpoint instanceof WebSocketHttpRequestHandler plain) {
            plain.setHandshakeInterceptors(withOurs(plain.getHandshakeInterceptors()));
        } else if (endpoint instanceof SockJsHttpRequestHandler sockJs
                && sockJs.getSockJsService() instanceof TransportHandlingSockJsService service) {
            service.setHandshakeInterceptors(withOurs(service.getHandshakeInterceptors()));
        }
    }

    private static List<HandshakeInterceptor> withOurs(List<HandshakeInterceptor> interceptors) {
        List<HandshakeInterceptor> all = new ArrayList<>(interceptors);
        all.add(new HandshakeContext());
        return all;
    }
}
