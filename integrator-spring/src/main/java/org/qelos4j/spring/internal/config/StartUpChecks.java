package org.qelos4j.spring.internal.config;

import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qelos4j.QelosIntegrator;
import org.qelos4j.spring.internal.security.OwnUsers;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.ClassUtils;
import org.springframework.util.PathMatcher;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.servlet.handler.AbstractHandlerMapping;

/** Stops an app in which a route rule would not hold, and warns one that has users of its own. */
public final class StartUpChecks {
    private static final boolean MVC = isPresent("org.springframework.web.servlet.DispatcherServlet");
    private static final boolean SECURITY = isPresent("org.springframework.security.web.SecurityFilterChain");

    private StartUpChecks() {}

    private static boolean isPresent(String className) {
        return ClassUtils.isPresent(className, StartUpChecks.class.getClassLoader());
    }

    public static void checkReactiveApp(QelosIntegrator integrator) {
        List<String> keys = integrator.pipeline().guardSettings();
        if (!keys.isEmpty()) {
            throw new IllegalStateException(String.join(" and ", keys)
                    + " would guard nothing, because Qelos has no adapter for Spring WebFlux. Run the app on Spring MVC"
                    + " (spring.main.web-application-type=servlet), or guard its routes another way and remove the"
                    + " setting. serviceSdk() works without it.");
        }
    }

    public static void checkServletApp(QelosIntegrator integrator, ConfigurableApplicationContext context) {
        // require-auth alone is safe with any router, since it opens a path only as it is written.
        List<String> keys = integrator.pipeline().guardSettings().stream()
                .filter(List.of("qelos.routes.protected", "qelos.routes.roles")::contains)
                .toList();
        if (MVC && !keys.isEmpty()) {
            LooseRouters.refuse(keys, context);
        }
        if (SECURITY && integrator.config().appUrl().isPresent()) {
            OwnUsers.find(context).ifPresent(integrator.pipeline()::foundOwnUsers);
        }
    }

    /** Finds the old Spring MVC settings that give a handler more paths than its own. Loaded only with MVC. */
    private static final class LooseRouters {
        static void refuse(List<String> keys, ConfigurableApplicationContext context) {
            context.getBeansOfType(AbstractHandlerMapping.class).forEach((name, mapping) -> {
                String setting = mapping.usesPathPatterns() ? null : looseSettingOf(mapping);
                if (setting != null) {
                    throw new IllegalStateException(String.join(" and ", keys) + " could be passed by, because " + name
                            + " has " + setting + ". Turn that off, or guard with @RequireUser or qelos.require-auth"
                            + " instead.");
                }
            });
        }

        private static @Nullable String looseSettingOf(AbstractHandlerMapping mapping) {
            if (Boolean.TRUE.equals(ask(mapping, "useSuffixPatternMatch"))) {
                return "suffix pattern matching, which serves /admin at /admin.json too";
            }
            return ask(mapping, "getPathMatcher") instanceof PathMatcher matcher && matcher.match("/admin", "/ admin")
                    ? "a PathMatcher with trimTokens, which serves /admin at /%20admin too"
                    : null;
        }

        /** By reflection, as Spring is removing these methods. */
        private static @Nullable Object ask(Object mapping, String getter) {
            Method method = ClassUtils.getMethodIfAvailable(mapping.getClass(), getter);
            return method == null ? null : ReflectionUtils.invokeMethod(method, mapping);
        }
    }
}
