package org.qelos4j.spring.internal.guard;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.qelos4j.spring.internal.handler.GuardAnnotations;
import org.springframework.util.ReflectionUtils;

/** Who calls a bean's method. */
enum MethodKind {
    /** Spring MVC, if its class is a controller. */
    REQUEST_MAPPING,
    /** Spring's messaging, for STOMP or RSocket. */
    MESSAGE_MAPPING,
    /** Another dispatcher, such as Spring for GraphQL. */
    OTHER_MAPPING,
    /** A functional route. */
    ROUTE,
    /** Start-up, to build functional routes. */
    ROUTER,
    /** The container, to set the bean up, describe it or shut it down. */
    LIFECYCLE,
    /** A scheduler, a broker or start-up, to do the app's work with no request. */
    BACKGROUND,
    /** The app's own code. */
    PLAIN;

    private static final String FUNCTIONAL = "org.springframework.web.servlet.function.";
    private static final Set<String> LIFECYCLE_ANNOTATIONS =
            Set.of("PostConstruct", "PreDestroy", "Autowired", "Inject", "Resource", "Value");
    private static final Set<String> BACKGROUND_ANNOTATIONS = Set.of(
            "Bean",
            "Scheduled",
            "Schedules",
            "KafkaListener",
            "KafkaListeners",
            "KafkaHandler",
            "RabbitListener",
            "RabbitListeners",
            "RabbitHandler",
            "JmsListener",
            "JmsListeners",
            "PulsarListener",
            "SqsListener",
            "ConnectMapping");
    private static final Map<String, MethodKind> CALLBACKS = Map.of(
            "org.springframework.beans.factory.Aware", LIFECYCLE,
            "org.springframework.beans.factory.InitializingBean", LIFECYCLE,
            "org.springframework.beans.factory.DisposableBean", LIFECYCLE,
            "org.springframework.beans.factory.SmartInitializingSingleton", LIFECYCLE,
            "org.springframework.context.Lifecycle", LIFECYCLE,
            "org.springframework.context.Phased", LIFECYCLE,
            "org.springframework.core.Ordered", LIFECYCLE,
            "org.springframework.boot.ApplicationRunner", BACKGROUND,
            "org.springframework.boot.CommandLineRunner", BACKGROUND);

    static MethodKind of(Class<?> type, Method method) {
        Set<String> annotations = Names.annotationsOn(method);
        if (annotations.contains("org.springframework.web.bind.annotation.RequestMapping")
                || annotations.contains("org.springframework.web.service.annotation.HttpExchange")) {
            return REQUEST_MAPPING;
        }
        if (annotations.contains("org.springframework.messaging.handler.annotation.MessageMapping")
                || annotations.contains("org.springframework.messaging.simp.annotation.SubscribeMapping")) {
            return MESSAGE_MAPPING;
        }
        if (Names.isA(method.getReturnType(), FUNCTIONAL + "RouterFunction")) {
            return ROUTER;
        }
        if (annotations.stream().map(Names::simple).anyMatch(BACKGROUND_ANNOTATIONS::contains)) {
            return BACKGROUND;
        }
        if (annotations.stream().map(Names::simple).anyMatch(LIFECYCLE_ANNOTATIONS::contains)
                || ReflectionUtils.isObjectMethod(method)
                || (AutoCloseable.class.isAssignableFrom(type) && declares(AutoCloseable.class, method))) {
            return LIFECYCLE;
        }
        if (annotations.stream()
                .anyMatch(name -> name.startsWith("org.springframework.") && name.endsWith("Mapping"))) {
            return OTHER_MAPPING;
        }
        if (Names.isA(method.getReturnType(), FUNCTIONAL + "ServerResponse")
                && Stream.of(method.getParameterTypes())
                        .anyMatch(each -> Names.isA(each, FUNCTIONAL + "ServerRequest"))) {
            return ROUTE;
        }
        return ofCallback(type, method);
    }

    private static MethodKind ofCallback(Class<?> type, Method method) {
        for (Class<?> contract : GuardAnnotations.hierarchyOf(type)) {
            if (contract.isInterface()
                    && contract.getName().startsWith("org.springframework.")
                    && declares(contract, method)) {
                for (var callback : CALLBACKS.entrySet()) {
                    if (Names.isA(contract, callback.getKey())) {
                        return callback.getValue();
                    }
                }
            }
        }
        return PLAIN;
    }

    private static boolean declares(Class<?> contract, Method method) {
        return Stream.of(contract.getDeclaredMethods())
                .anyMatch(declared -> declared.getName().equals(method.getName())
                        && Arrays.equals(declared.getParameterTypes(), method.getParameterTypes()));
    }
}
