package org.qelos4j.spring;

import jakarta.servlet.Filter;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.ApplicationContext;
import org.springframework.http.HttpHeaders;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.util.ClassUtils;
import org.springframework.util.PatternMatchUtils;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.cors.CorsConfigurationSource;
import org.springframework.web.cors.CorsProcessor;
import org.springframework.web.cors.CorsUtils;
import org.springframework.web.cors.DefaultCorsProcessor;
import org.springframework.web.filter.CorsFilter;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.handler.AbstractHandlerMapping;

/**
 * Gives a reply of core's the CORS headers that the app would have added further on, so that a page on another origin
 * can read a 401.
 */
final class AppCors {
    private static final Log LOG = LogFactory.getLog(AppCors.class);
    private static final boolean BOOT = isPresent("org.springframework.boot.web.servlet.FilterRegistrationBean");
    private static final boolean SECURITY = isPresent("org.springframework.security.web.SecurityFilterChain");

    private final ApplicationContext context;
    private final MvcRoutes routes;
    private final CorsProcessor processor = new DefaultCorsProcessor();

    AppCors(ApplicationContext context, MvcRoutes routes) {
        this.context = context;
        this.routes = routes;
    }

    private static boolean isPresent(String className) {
        return ClassUtils.isPresent(className, AppCors.class.getClassLoader());
    }

    void addHeaders(HttpServletRequest request, HttpServletResponse response) {
        if (request.getHeader(HttpHeaders.ORIGIN) == null
                || response.containsHeader(HttpHeaders.ACCESS_CONTROL_ALLOW_ORIGIN)) {
            return;
        }
        try {
            if (CorsUtils.isCorsRequest(request)) {
                apply(ProbeRequest.of(request, request.getMethod()), new HeadersOnly(response));
            }
        } catch (IOException | ServletException | RuntimeException e) {
            LOG.debug("The app's CORS rules could not be applied, so the reply goes without their headers", e);
        }
    }

    private void apply(ProbeRequest request, HeadersOnly response) throws IOException, ServletException {
        List<Filter> filters = filtersFor(request);
        for (Filter filter : filters) {
            filter.doFilter(request, response, (passed, unused) -> {});
        }
        CorsConfiguration rules = response.refused ? null : mvcRulesFor(request);
        if (rules != null) {
            processor.processRequest(rules, request, response);
        }
    }

    private List<Filter> filtersFor(ProbeRequest request) {
        List<Filter> filters =
                new ArrayList<>(context.getBeansOfType(CorsFilter.class).values());
        if (BOOT) {
            Registrations.apply(context, request, filters);
        }
        if (SECURITY) {
            SecurityChains.apply(context, request, filters);
        }
        return filters;
    }

    /** Those of the handler, or else the app's global ones. */
    private @Nullable CorsConfiguration mvcRulesFor(ProbeRequest request) {
        CorsConfiguration global = null;
        for (HandlerMapping mapping : routes.mappings()) {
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

    /** Loaded only with Boot. */
    private static final class Registrations {
        static void apply(ApplicationContext context, ProbeRequest request, List<Filter> filters) {
            String path = request.getServletPath() + Objects.requireNonNullElse(request.getPathInfo(), "");
            for (FilterRegistrationBean<?> registration :
                    context.getBeansOfType(FilterRegistrationBean.class).values()) {
                if (registration.getFilter() instanceof CorsFilter filter) {
                    filters.remove(filter);
                    String[] patterns = registration.getUrlPatterns().toArray(String[]::new);
                    if (registration.isEnabled()
                            && (patterns.length == 0 || PatternMatchUtils.simpleMatch(patterns, path))) {
                        filters.add(filter);
                    }
                }
            }
        }
    }

    /** Loaded only with Spring Security. */
    private static final class SecurityChains {
        static void apply(ApplicationContext context, ProbeRequest request, List<Filter> filters) {
            context.getBeanProvider(SecurityFilterChain.class)
                    .orderedStream()
                    .filter(chain -> chain.matches(request))
                    .limit(1)
                    .flatMap(chain -> chain.getFilters().stream())
                    .filter(CorsFilter.class::isInstance)
                    .forEach(filters::add);
        }
    }

    /** An origin that is not allowed gets core's reply without the headers, and not Spring's 403. */
    private static final class HeadersOnly extends HttpServletResponseWrapper {
        private boolean refused;

        HeadersOnly(HttpServletResponse response) {
            super(response);
        }

        @Override
        public void setStatus(int status) {
            refused = true;
        }

        @Override
        public void flushBuffer() {}

        @Override
        public ServletOutputStream getOutputStream() {
            return new ServletOutputStream() {
                @Override
                public void write(int discarded) {}

                @Override
                public boolean isReady() {
                    return true;
                }

                @Override
                public void setWriteListener(WriteListener listener) {}
            };
        }
    }
}
