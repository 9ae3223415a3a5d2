package org.qelos4j.spring.internal.flow;

import jakarta.servlet.Filter;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.ApplicationContext;
import org.springframework.http.HttpHeaders;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.util.ClassUtils;
import org.springframework.util.PatternMatchUtils;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.cors.CorsUtils;
import org.springframework.web.cors.DefaultCorsProcessor;
import org.springframework.web.filter.CorsFilter;
import org.springframework.web.util.ContentCachingResponseWrapper;

/**
 * Adds the app's CORS headers to a reply that core sends in the app's place, so that a page on another origin can read
 * a 401.
 */
final class AppCors {
    private static final Log LOG = LogFactory.getLog(AppCors.class);
    private static final boolean BOOT = isPresent("org.springframework.boot.web.servlet.FilterRegistrationBean");
    private static final boolean SECURITY = isPresent("org.springframework.security.web.SecurityFilterChain");

    private final ApplicationContext context;
    private final AppRoutes routes;

    AppCors(ApplicationContext context, AppRoutes routes) {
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
            if (!CorsUtils.isCorsRequest(request)) {
                return;
            }
            ProbeRequest probe = new ProbeRequest(request, request.getMethod());
            HeadersOnly headers = new HeadersOnly(response);
            for (Filter filter : filtersFor(probe)) {
                filter.doFilter(probe, headers, (passed, unused) -> {});
            }
            CorsConfiguration rules = headers.refused ? null : routes.corsRulesFor(probe);
            if (rules != null) {
                new DefaultCorsProcessor().processRequest(rules, probe, headers);
            }
        } catch (IOException | ServletException | RuntimeException e) {
            LOG.debug("The app's CORS rules could not be applied, so the reply goes without their headers", e);
        }
    }

    private List<Filter> filtersFor(ProbeRequest request) {
        List<Filter> filters =
                new ArrayList<>(context.getBeansOfType(CorsFilter.class).values());
        if (BOOT) {
            Registrations.addCorsFilters(context, request, filters);
        }
        if (SECURITY) {
            SecurityChains.addCorsFilters(context, request, filters);
        }
        return filters;
    }

    /** Loaded only with Boot. */
    private static final class Registrations {
        static void addCorsFilters(ApplicationContext context, ProbeRequest request, List<Filter> filters) {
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
        static void addCorsFilters(ApplicationContext context, ProbeRequest request, List<Filter> filters) {
            context.getBeanProvider(SecurityFilterChain.class)
                    .orderedStream()
                    .filter(chain -> chain.matches(request))
                    .limit(1)
                    .flatMap(chain -> chain.getFilters().stream())
                    .filter(CorsFilter.class::isInstance)
                    .forEach(filters::add);
        }
    }

    /** Drops the 403 and the body with which {@code DefaultCorsProcessor} rejects an origin, so core's reply stands. */
    private static final class HeadersOnly extends ContentCachingResponseWrapper {
        private boolean refused;

        HeadersOnly(HttpServletResponse response) {
            super(response);
        }

        @Override
        public void setStatus(int status) {
            refused = true;
        }
    }
}
