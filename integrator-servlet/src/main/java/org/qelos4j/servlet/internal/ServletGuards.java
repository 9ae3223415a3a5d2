package org.qelos4j.servlet.internal;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRegistration;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletMapping;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.qelos4j.RequireUser;
import org.qelos4j.spi.AccessRule;
import org.qelos4j.spi.Exchange;
import org.qelos4j.spi.Reply;

/** Enforces {@link RequireUser} on the servlet that a dispatch is going to. */
final class ServletGuards {
    /** With no HTTP method, it applies to all, but for OPTIONS where that is spared. */
    private record Guard(@Nullable String httpMethod, AccessRule rule, boolean sparesOptions) {
        boolean appliesTo(String method) {
            if (httpMethod == null) {
                return !(sparesOptions && method.equals("OPTIONS"));
            }
            // A servlet answers HEAD by running doGet.
            return httpMethod.equals(method) || (httpMethod.equals("GET") && method.equals("HEAD"));
        }
    }

    private final Map<String, List<Guard>> byServletName = new ConcurrentHashMap<>();

    Optional<Reply.Whole> check(HttpServletRequest request, Exchange exchange) {
        List<Guard> guards = guardsOf(request);
        for (int i = 0; i < guards.size(); i++) {
            if (guards.get(i).appliesTo(request.getMethod())) {
                Optional<Reply.Whole> refusal = exchange.check(guards.get(i).rule());
                if (refusal.isPresent()) {
                    return refusal;
                }
            }
        }
        return Optional.empty();
    }

    private List<Guard> guardsOf(HttpServletRequest request) {
        HttpServletMapping mapping = request.getDispatcherType() == DispatcherType.INCLUDE
                        && request.getAttribute(RequestDispatcher.INCLUDE_MAPPING)
                                instanceof HttpServletMapping included
                ? included
                : request.getHttpServletMapping();
        String name = mapping == null ? null : mapping.getServletName();
        if (name == null) {
            return List.of();
        }
        List<Guard> known = byServletName.get(name);
        if (known == null) {
            known = read(request.getServletContext(), name);
            byServletName.put(name, known);
        }
        return known;
    }

    private static List<Guard> read(ServletContext app, String servletName) {
        List<Guard> guards = new ArrayList<>();
        Class<?> servlet = classOf(app, servletName);
        // A CORS preflight has no credential. It is let through only where it can run nothing but doOptions.
        boolean sparesOptions = servlet != null && hasStandardDispatch(servlet);
        for (Class<?> type = servlet; type != null; type = type.getSuperclass()) {
            add(guards, null, type.getDeclaredAnnotation(RequireUser.class), sparesOptions);
            for (Method method : type.getDeclaredMethods()) {
                // On any method but a doXxx, the safe reading is that it guards the whole servlet.
                String httpMethod = method.getName().matches("do(Get|Head|Post|Put|Patch|Delete|Options|Trace)")
                        ? method.getName().substring(2).toUpperCase(Locale.ROOT)
                        : null;
                add(guards, httpMethod, method.getAnnotation(RequireUser.class), sparesOptions);
            }
        }
        return List.copyOf(guards);
    }

    private static boolean hasStandardDispatch(Class<?> servlet) {
        Class<?> type = servlet;
        while (type != null
                && Arrays.stream(type.getDeclaredMethods())
                        .noneMatch(method -> method.getName().equals("service"))) {
            type = type.getSuperclass();
        }
        return type == HttpServlet.class;
    }

    private static void add(
            List<Guard> guards, @Nullable String httpMethod, @Nullable RequireUser annotation, boolean sparesOptions) {
        if (annotation != null) {
            guards.add(new Guard(httpMethod, AccessRule.of(annotation), sparesOptions));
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
