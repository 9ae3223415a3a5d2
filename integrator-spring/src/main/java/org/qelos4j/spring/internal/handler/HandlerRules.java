package org.qelos4j.spring.internal.handler;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qelos4j.spi.AccessRule;
import org.springframework.aop.SpringProxy;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aop.support.AopUtils;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.function.HandlerFunction;

/** Works out once for each handler what it demands of the caller. */
final class HandlerRules {
    private record Key(Class<?> type, @Nullable Method method) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key that && type == that.type && Objects.equals(method, that.method);
        }

        @Override
        public int hashCode() {
            return type.hashCode() ^ Objects.hashCode(method);
        }
    }

    private final Map<Key, List<AccessRule>> known = new ConcurrentHashMap<>();

    /** The rules of a handler, all of which have to be met. */
    List<AccessRule> of(Object handler) {
        if (!(handler instanceof HandlerMethod method)) {
            List<Class<?>> sockets = Handshakes.socketHandlersBehind(handler);
            return sockets.isEmpty()
                    ? ofWhole(AopUtils.getTargetClass(handler))
                    : sockets.stream().flatMap(type -> ofWhole(type).stream()).toList();
        }
        // A JDK proxy's class has none of the controller's annotations.
        Class<?> type = method.getBean() instanceof SpringProxy proxy
                ? AopProxyUtils.ultimateTargetClass(proxy)
                : method.getBeanType();
        Key key = new Key(type, method.getMethod());
        List<AccessRule> rules = known.get(key);
        return rules != null ? rules : known.computeIfAbsent(key, any -> read(type, method));
    }

    /**
     * A handler that is an object has one way in, so a guard on any of its methods applies there. A function's methods
     * are left to its bean's proxy.
     */
    private List<AccessRule> ofWhole(Class<?> type) {
        return known.computeIfAbsent(
                new Key(type, null),
                key -> (HandlerFunction.class.isAssignableFrom(type)
                                ? GuardAnnotations.onClass(type)
                                : GuardAnnotations.anywhereIn(type))
                        .map(AccessRule::of)
                        .toList());
    }

    private static List<AccessRule> read(Class<?> type, HandlerMethod handler) {
        Stream<AccessRule> annotated = Stream.concat(
                        GuardAnnotations.onClass(type), GuardAnnotations.onMethod(type, handler.getMethod()))
                .distinct()
                .map(AccessRule::of);
        Stream<AccessRule> implied =
                Arrays.stream(handler.getMethodParameters()).flatMap(QelosArgumentResolver::ruleImpliedBy);
        return Stream.concat(annotated, implied).toList();
    }
}
