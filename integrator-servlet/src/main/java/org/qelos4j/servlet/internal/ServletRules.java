package org.qelos4j.servlet.internal;

import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServlet;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.qelos4j.servlet.internal.guard.GuardedClass;
import org.qelos4j.spi.AccessRule;

/**
 * What a servlet's class says about who may reach it.
 *
 * @param routedByMethod whether an OPTIONS request can run only code that was written for OPTIONS
 */
record ServletRules(List<Guard> guards, boolean routedByMethod) {
    static final ServletRules UNKNOWN = new ServletRules(List.of(), false);

    /** It overrides {@code service}, but answers preflights itself and never hands one to a controller. */
    private static final String DISPATCHER_SERVLET = "org.springframework.web.servlet.DispatcherServlet";

    /** A guard with no HTTP method covers the whole servlet. */
    record Guard(@Nullable String httpMethod, AccessRule rule) {}

    List<AccessRule> forMethod(String method) {
        if (guards.isEmpty()) {
            return List.of();
        }
        return guards.stream()
                .filter(guard -> applies(guard, method))
                .map(Guard::rule)
                .toList();
    }

    private boolean applies(Guard guard, String method) {
        String own = guard.httpMethod();
        if (own == null) {
            return !(routedByMethod && method.equals("OPTIONS"));
        }
        // A servlet answers HEAD by running doGet.
        return own.equals(method) || (own.equals("GET") && method.equals("HEAD"));
    }

    static ServletRules of(ServletContext app, String servletName) {
        Class<?> type = ServletRoutes.classOf(app, servletName);
        return type == null
                ? UNKNOWN
                : new ServletRules(
                        GuardedClass.of(type).uses().stream()
                                .map(ServletRules::guardOf)
                                .toList(),
                        isRoutedByMethod(type));
    }

    /** To fail closed, an annotation on any method but a doXxx guards the whole servlet. */
    private static Guard guardOf(GuardedClass.Use use) {
        String name = use.method() == null ? "" : use.method().getName();
        boolean oneMethod = name.matches("do(Get|Head|Post|Put|Patch|Delete|Options|Trace)");
        return new Guard(oneMethod ? name.substring(2).toUpperCase(Locale.ROOT) : null, use.rule());
    }

    private static boolean isRoutedByMethod(Class<?> servlet) {
        for (Class<?> type = servlet; type != null; type = type.getSuperclass()) {
            if (type == HttpServlet.class || type.getName().equals(DISPATCHER_SERVLET)) {
                return true;
            }
            if (GuardedClass.declaredMethods(type)
                    .map(methods ->
                            methods.stream().anyMatch(method -> method.getName().equals("service")))
                    .orElse(true)) {
                return false;
            }
        }
        return false;
    }
}
