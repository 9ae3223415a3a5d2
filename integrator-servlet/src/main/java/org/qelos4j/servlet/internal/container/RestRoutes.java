package org.qelos4j.servlet.internal.container;

import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRegistration;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qelos4j.servlet.internal.guard.Handlers;
import org.qelos4j.servlet.internal.guard.ResourceMethods;

/**
 * The paths of an app's Jakarta REST resources. They are needed where no servlet mapping shows them: when the runtime is
 * a filter, or is the default servlet.
 */
public final class RestRoutes {
    private static final String ATTRIBUTE = RestRoutes.class.getName();
    private static final String JERSEY_FILTER_PATH = "jersey.config.servlet.filter.contextPath";
    private static final Pattern VARIABLE = Pattern.compile("\\{[^:{}]*(?::((?:[^{}]|\\{[^{}]*})*))?}");
    private static final Set<String> RUNTIMES = Set.of(
            "org.glassfish.jersey.servlet.ServletContainer",
            "org.jboss.resteasy.plugins.server.servlet.HttpServletDispatcher",
            "org.jboss.resteasy.plugins.server.servlet.FilterDispatcher",
            "org.apache.cxf.jaxrs.servlet.CXFNonSpringJaxrsServlet");

    private final Map<String, Pattern> paths = new ConcurrentHashMap<>();
    private volatile @Nullable List<String> roots;

    private RestRoutes() {}

    public static boolean isRuntime(@Nullable Class<?> servletOrFilter) {
        return servletOrFilter != null && Handlers.extendsAny(servletOrFilter, RUNTIMES);
    }

    public static Optional<? extends ServletRegistration> defaultServletRuntime(ServletContext app) {
        return app.getServletRegistrations().values().stream()
                .filter(servlet -> servlet.getMappings().contains("/") && isRuntime(AppClasses.of(app, servlet)))
                .findFirst();
    }

    /** Records a root resource, and ignores any other class. */
    public static synchronized void add(ServletContext app, Class<?> resource) {
        Optional<String> root = ResourceMethods.pathOf(resource);
        if (root.isEmpty()) {
            return;
        }
        RestRoutes routes = app.getAttribute(ATTRIBUTE) instanceof RestRoutes known ? known : new RestRoutes();
        app.setAttribute(ATTRIBUTE, routes);
        for (Method method : ResourceMethods.of(resource)) {
            String template = root.get() + "/" + ResourceMethods.pathOf(method).orElse("");
            // A template that is all variables is a page fallback, which leaves /api to the proxy.
            if (!VARIABLE.matcher(template).replaceAll("").matches("/*")) {
                String rest = ResourceMethods.isLocator(method) ? "(/.*)?" : "/?";
                routes.paths.computeIfAbsent(regexOf(template) + rest, Pattern::compile);
            }
        }
    }

    private static String regexOf(String template) {
        String path = ("/" + template + "/").replaceAll("/+", "/").replaceFirst("/$", "");
        StringBuilder regex = new StringBuilder();
        int at = 0;
        for (var variable = VARIABLE.matcher(path); variable.find(); at = variable.end()) {
            String own = Objects.requireNonNullElse(variable.group(1), "").strip();
            regex.append(Pattern.quote(path.substring(at, variable.start())))
                    .append(own.isEmpty() ? "[^/]+" : "(?:" + own + ")");
        }
        return regex.append(Pattern.quote(path.substring(at))).toString();
    }

    public static boolean serves(ServletContext app, @Nullable String path) {
        return path != null
                && app.getAttribute(ATTRIBUTE) instanceof RestRoutes routes
                && routes.rootsIn(app).stream().anyMatch(root -> routes.matches(root, path));
    }

    /** Jersey's filter reads the path below its root, and RESTEasy's reads the whole path. */
    private boolean matches(String root, String path) {
        return (path + "/").startsWith(root + "/")
                && paths.values().stream()
                        .anyMatch(pattern ->
                                pattern.matcher(path.substring(root.length())).matches()
                                        || pattern.matcher(path).matches());
    }

    /** The paths below which a runtime takes requests that have no servlet mapping of their own. */
    private List<String> rootsIn(ServletContext app) {
        List<String> known = roots;
        if (known == null) {
            Stream<String> filters = app.getFilterRegistrations().values().stream()
                    .filter(filter -> isRuntime(AppClasses.of(app, filter)))
                    .flatMap(filter -> Stream.concat(
                            filter.getUrlPatternMappings().stream(),
                            Stream.ofNullable(filter.getInitParameter(JERSEY_FILTER_PATH))));
            known = Stream.concat(filters, defaultServletRuntime(app).map(servlet -> "/").stream())
                    .map(root -> ("/" + root).replaceAll("/+", "/").replaceFirst("/\\*?$", ""))
                    .toList();
            roots = known;
        }
        return known;
    }
}
