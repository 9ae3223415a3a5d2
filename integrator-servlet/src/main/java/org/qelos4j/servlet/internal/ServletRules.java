package org.qelos4j.servlet.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRegistration;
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
 * @param safeForPreflights whether OPTIONS can run nothing but code that was written for it
 */
record ServletRules(List<Guard> guards, boolean safeForPreflights) {
    static final ServletRules UNKNOWN = new ServletRules(List.of(), false);

    /** It answers preflights itself, and never hands one to a controller. */
    private static final String SPRINGS_SERVLET = "org.springframework.web.servlet.DispatcherServlet";

    /** With no HTTP method, it is on the whole servlet. */
    record Guard(@Nullable String httpMethod, AccessRule rule) {}

    boolean applies(Guard guard, String method) {
        String own = guard.httpMethod();
        if (own == null) {
            return !(safeForPreflights && method.equals("OPTIONS"));
        }
        // A servlet answers HEAD by running doGet.
        return own.equals(method) || (own.equals("GET") && method.equals("HEAD"));
    }

    static ServletRules of(ServletContext app, String servletName) {
        List<Guard> guards = new ArrayList<>();
        boolean ownDispatch = false;
        boolean safe = false;
        for (Class<?> type = classOf(app, servletName); type != null; type = type.getSuperclass()) {
            safe |= !ownDispatch && (type == HttpServlet.class || type.getName().equals(SPRINGS_SERVLET));
            add(guards, null, type.getDeclaredAnnotation(RequireUser.class));
            Method[] methods = methodsOf(type);
            ownDispatch |= methods == null
                    || Stream.of(methods).anyMatch(method -> method.getName().equals("service"));
            for (Method method : methods == null ? new Method[0] : methods) {
                // On any method but a doXxx, the safe reading is that it guards the whole servlet.
                String httpMethod = method.getName().matches("do(Get|Head|Post|Put|Patch|Delete|Options|Trace)")
                        ? method.getName().substring(2).toUpperCase(Locale.ROOT)
                        : null;
                add(guards, httpMethod, method.getAnnotation(RequireUser.class));
            }
        }
        return new ServletRules(List.copyOf(guards), safe);
    }

    private static void add(List<Guard> guards, @Nullable String httpMethod, @Nullable RequireUser annotation) {
        if (annotation != null) {
            guards.add(new Guard(httpMethod, AccessRule.of(annotation)));
        }
    }

    /** Null for a class whose methods name an optional library that is absent, and which has no guard to miss. */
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

    private static @Nullable Class<?> classOf(ServletContext app, String servletName) {
        ServletRegistration servlet = app.getServletRegistration(servletName);
        if (servlet == null || servlet.getClassName() == null) {
            return null;
        }
        ClassLoader[] loaders = {
            app.getClassLoader(), Thread.currentThread().getContextClassLoader(), RequireUser.class.getClassLoader()
        };
        for (ClassLoader loader : loaders) {
            try {
                return Class.forName(servlet.getClassName(), false, loader);
            } catch (ClassNotFoundException tryTheNext) {
                // One that no loader shows is the container's own, and has none of our annotations.
            }
        }
        return null;
    }
}
