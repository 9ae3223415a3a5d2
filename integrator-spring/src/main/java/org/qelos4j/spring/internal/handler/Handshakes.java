package org.qelos4j.spring.internal.handler;

import java.util.ArrayList;
import java.util.List;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.util.ClassUtils;
import org.springframework.web.socket.WebSocketHandler;
import org.springframework.web.socket.handler.WebSocketHandlerDecorator;
import org.springframework.web.socket.server.support.WebSocketHttpRequestHandler;
import org.springframework.web.socket.sockjs.support.SockJsHttpRequestHandler;

/** Looks behind the request handlers that open a WebSocket. */
public final class Handshakes {
    private static final boolean PRESENT =
            ClassUtils.isPresent("org.springframework.web.socket.WebSocketHandler", Handshakes.class.getClassLoader());

    private Handshakes() {}

    /** The classes of the {@code WebSocketHandler} and its decorators. Empty for any other kind of request handler. */
    public static List<Class<?>> socketHandlersBehind(Object requestHandler) {
        return PRESENT ? Sockets.behind(requestHandler) : List.of();
    }

    /** Whether it serves SockJS, which can open a socket with plain GETs. */
    static boolean isSockJs(Object requestHandler) {
        return PRESENT && Sockets.isSockJs(requestHandler);
    }

    /** Loaded only where spring-websocket is. */
    private static final class Sockets {
        static boolean isSockJs(Object requestHandler) {
            return requestHandler instanceof SockJsHttpRequestHandler;
        }

        static List<Class<?>> behind(Object requestHandler) {
            WebSocketHandler handler;
            if (requestHandler instanceof WebSocketHttpRequestHandler plain) {
                handler = plain.getWebSocketHandler();
            } else if (requestHandler instanceof SockJsHttpRequestHandler sockJs) {
                handler = sockJs.getWebSocketHandler();
            } else {
                return List.of();
            }
            List<Class<?>> types = new ArrayList<>();
            while (handler != null) {
                types.add(AopProxyUtils.ultimateTargetClass(handler));
                handler = handler instanceof WebSocketHandlerDecorator decorator ? decorator.getDelegate() : null;
            }
            return types;
        }
    }
}
