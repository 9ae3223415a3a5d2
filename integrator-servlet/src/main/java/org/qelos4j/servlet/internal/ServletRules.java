package org.qelos4j.servlet.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServlet;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qelos4j.RequireUser;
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
        List<Guard> guards = new ArrayList<>();
        boolean overridesService = false;
        boolean routedByMethod = false;
        for (Class<?> type = ServletRoutes.classOf(app, servletName); type != null; type = type.getSuperclass()) {
            routedByMethod |= !overridesService
                    && (type == HttpServlet.class || type.getName().equals(DISPATCHER_SERVLET));
            add(guards, null, type.getDeclaredAnnotation(RequireUser.class));
            Method[] methods = methodsOf(type);
            overridesService |= methods == null
                    || Stream.of(methods).anyMatch(method -> method.getName().equals("service"));
            for (Method method : methods == null ? new Method[0] : methods) {
                // To fail closed, an annotation on any method but a doXxx guards the whole servlet.
                String httpMethod = method.getName().matches("do(Get|Head|Post|Put|Patch|Delete|Options|Trace)")
                        ? method.getName().substring(2).toUpperCase(Locale.ROOT)
                        : null;
                add(guards, httpMethod, method.getAnnotation(RequireUser.class));
            }
        }
        return new ServletRules(List.copyOf(guards), routedByMethod);
    }

    private static void add(List<Guard> guards, @Nullable String httpMethod, @Nullable RequireUser annotation) {
        if (annotation != null) {
            guards.add(new Guard(httpMethod, AccessRule.of(annotation)));
        }
    }

    /**
     * {@code getDeclaredMethods} throws if a signature names a class that is absent. That gives null if the class
     * file does not mention {@code RequireUser}. Otherwise the error stands, since a guard could be missed.
     */
    private static Method @Nullable [] methodsOf(Class<?> type) {
        try {
            return type.getDeclaredMethods();
        } catch (LinkageError missing) {
            try (InputStream file =
                    type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
                if (file != null && !new String(file.readAllBytes(), ISO_8859_1).contains("org/qelos4j/RequireUser")) {
                    return null;
                }
            } catch (IOException unreadable) {
                missing.addSuppressed(unreadable);
            }
            throw missing;
        }
    }
}
