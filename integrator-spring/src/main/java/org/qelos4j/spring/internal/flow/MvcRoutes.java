package org.qelos4j.spring.internal.flow;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletMapping;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qelos4j.servlet.QelosProxyServlet;
import org.qelos4j.servlet.internal.ServletRoutes;
import org.qelos4j.spi.InboundRequest.AppRoute;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.context.ApplicationContext;
import org.springframework.core.annotation.AnnotationAwareOrderComparator;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.cors.CorsConfigurationSource;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.function.support.RouterFunctionMapping;
import org.springframework.web.servlet.handler.AbstractHandlerMapping;
import org.springframework.web.servlet.handler.AbstractUrlHandlerMapping;
import org.springframework.web.servlet.resource.DefaultServletHttpRequestHandler;
import org.springframework.web.servlet.resource.ResourceHttpRequestHandler;

/** Tells whether the app serves a path itself, before {@code DispatcherServlet} has seen the request. */
final class MvcRoutes implements AppRoutes {
    private static final String ATTRIBUTE = MvcRoutes.class.getName();
    private static final List<String> METHODS = List.of("GET", "POST", "PUT", "PATCH", "DELETE");

    private record CachedRoute(String uri, AppRoute route) {}

    private final Supplier<List<HandlerMapping>> mappings;
    private final Supplier<ControllerPaths> controllers;
    private final Map<String, Boolean> dispatchersByName = new ConcurrentHashMap<>();

    MvcRoutes(ApplicationContext context) {
        this.mappings = SingletonSupplier.of(() ->
                BeanFactoryUtils.beansOfTypeIncludingAncestors(context, HandlerMapping.class, true, false)
                        .values()
                        .stream()
                        .sorted(AnnotationAwareOrderComparator.INSTANCE)
                        .toList());
        this.controllers = SingletonSupplier.of(() -> new ControllerPaths(mappings()));
    }

    /** In the order in which {@code DispatcherServlet} asks them. */
    private List<HandlerMapping> mappings() {
        return mappings.get();
    }

    @Override
    public AppRoute find(HttpServletRequest request) {
        String uri = request.getRequestURI();
        if (request.getAttribute(ATTRIBUTE) instanceof CachedRoute earlier
                && earlier.uri().equals(uri)) {
            return earlier.route();
        }
        AppRoute route = goesToDispatcher(request)
                ? findHandler(request)
                : ServletRoutes.appRoute(request, QelosProxyServlet.class);
        request.setAttribute(ATTRIBUTE, new CachedRoute(uri, route));
        return route;
    }

    /** The handler's CORS rules, or else the app's global ones. */
    @Override
    public @Nullable CorsConfiguration corsRulesFor(ProbeRequest request) {
        CorsConfiguration global = null;
        for (HandlerMapping mapping : mappings()) {
            for (HandlerInterceptor interceptor : interceptorsOf(mapping, request)) {
                if (interceptor instanceof CorsConfigurationSource source) {
                    return source.getCorsConfiguration(request);
                }
            }
            if (global == null
                    && mapping instanceof AbstractHandlerMapping standard
                    && standard.getCorsConfigurationSource() != null) {
                global = standard.getCorsConfigurationSource().getCorsConfiguration(request);
            }
        }
        return global;
    }

    private static List<HandlerInterceptor> interceptorsOf(HandlerMapping mapping, ProbeRequest request) {
        try {
            HandlerExecutionChain chain = mapping.getHandler(request);
            return chain == null ? List.of() : chain.getInterceptorList();
        } catch (Exception noHandler) {
            return List.of();
        }
    }

    private boolean goesToDispatcher(HttpServletRequest request) {
        HttpServletMapping mapping = request.getHttpServletMapping();
        if (mapping == null || mapping.getServletName() == null) {
            return true;
        }
        return dispatchersByName.computeIfAbsent(mapping.getServletName(), name -> {
            Class<?> type = ServletRoutes.classOf(request.getServletContext(), name);
            // MockMvc registers no servlet.
            return request.getServletContext().getServletRegistration(name) == null
                    || (type != null && DispatcherServlet.class.isAssignableFrom(type));
        });
    }

    private AppRoute findHandler(HttpServletRequest request) {
        AppRoute declared;
        try {
            declared = controllers.get().find(request);
        } catch (IllegalArgumentException unreadablePath) {
            return AppRoute.NONE;
        }
        AppRoute best = declared;
        for (HandlerMapping mapping : mappings()) {
            for (String method : methodsToTry(mapping, request)) {
                if (best == AppRoute.SPECIFIC) {
                    return best;
                }
                AppRoute found = ask(mapping, new ProbeRequest(request, method), declared);
                best = found == AppRoute.NONE ? best : found;
            }
        }
        return best;
    }

    /** {@code RouterFunctionMapping.getHandler} returns null for a known path with another method, so each is tried. */
    private static List<String> methodsToTry(HandlerMapping mapping, HttpServletRequest request) {
        return mapping instanceof RouterFunctionMapping functional && functional.getRouterFunction() != null
                ? Stream.concat(Stream.of(request.getMethod()), METHODS.stream())
                        .distinct()
                        .toList()
                : List.of(request.getMethod());
    }

    private static AppRoute ask(HandlerMapping mapping, ProbeRequest probe, AppRoute declared) {
        HandlerExecutionChain chain;
        try {
            chain = mapping.getHandler(probe);
        } catch (ServletException wrongMethodOrType) {
            return declared == AppRoute.CATCH_ALL ? declared : AppRoute.SPECIFIC;
        } catch (Exception refusedBeforeMatching) {
            // Such as a missing API version, which says nothing about the path.
            return AppRoute.NONE;
        }
        if (chain == null) {
            return AppRoute.NONE;
        }
        if (mapping instanceof AbstractUrlHandlerMapping byUrl) {
            return routeOf(chain.getHandler(), byUrl);
        }
        return probe.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE) instanceof String pattern
                ? ControllerPaths.routeOf(pattern)
                : AppRoute.SPECIFIC;
    }

    private static AppRoute routeOf(Object handler, AbstractUrlHandlerMapping mapping) {
        boolean catchAll = mapping.getHandlerMap().entrySet().stream()
                .anyMatch(entry -> entry.getValue().equals(handler)
                        && ControllerPaths.routeOf(entry.getKey()) == AppRoute.CATCH_ALL);
        if (!catchAll && !handler.equals(mapping.getDefaultHandler())) {
            return AppRoute.SPECIFIC;
        }
        return handler instanceof ResourceHttpRequestHandler || handler instanceof DefaultServletHttpRequestHandler
                ? AppRoute.NONE
                : AppRoute.CATCH_ALL;
    }
}
