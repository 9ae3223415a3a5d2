package org.qelos4j.servlet.internal.startup;

import jakarta.servlet.FilterRegistration;
import jakarta.servlet.Registration;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRegistration;
import java.util.List;
import java.util.Optional;
import org.qelos4j.servlet.internal.container.AppClasses;
import org.qelos4j.servlet.internal.container.Container;
import org.qelos4j.servlet.internal.container.RestRoutes;
import org.qelos4j.servlet.internal.guard.GuardedClass;
import org.qelos4j.spi.RequestPipeline;

/** What {@code QelosFilter} does as the app starts, so that each guard on a path, servlet or filter takes effect. */
public final class StartUp {
    static final String FILTER_CLASS = "org.qelos4j.servlet.QelosFilter";

    private StartUp() {}

    /** Throws for a guard that cannot take effect. */
    public static void prepare(ServletContext app, String filterName, RequestPipeline pipeline) {
        FilterOrder.arrange(app, filterName, pipeline.guardedPaths());
        checkFilters(app);
        // If the app's own filter wraps ours, its mappings are the ones that count.
        List<? extends FilterRegistration> ours = app.getFilterRegistrations().values().stream()
                .filter(filter -> isOurs(filter) || filter.getName().equals(filterName))
                .toList();
        if (!ours.isEmpty()) {
            checkServlets(app, FilterCoverage.of(ours));
            checkRoutes(app, FilterCoverage.of(ours), pipeline.guardedPaths());
        }
        loadDefaultServletRuntime(app);
        Optional.ofNullable(Container.of(app)).flatMap(Container::ownUsers).ifPresent(pipeline::foundOwnUsers);
    }

    static boolean isOurs(FilterRegistration filter) {
        return FILTER_CLASS.equals(filter.getClassName());
    }

    private static void checkFilters(ServletContext app) {
        for (FilterRegistration filter : app.getFilterRegistrations().values()) {
            List<GuardedClass.Use> uses = usesIn(app, filter);
            if (!uses.isEmpty()) {
                throw new IllegalStateException(
                        "@RequireUser on " + uses.get(0).place() + " would guard nothing, since that is a"
                                + " filter. List its paths in qelos.routes.protected, and register it after QelosFilter.");
            }
        }
    }

    private static void checkServlets(ServletContext app, FilterCoverage coverage) {
        for (ServletRegistration servlet : app.getServletRegistrations().values()) {
            List<GuardedClass.Use> uses = usesIn(app, servlet);
            if (!uses.isEmpty() && !coverage.covers(servlet)) {
                throw new IllegalStateException("@RequireUser on " + uses.get(0).place() + " would guard nothing, since"
                        + " QelosFilter does not see the servlet " + servlet.getName() + " at " + servlet.getMappings()
                        + ". Give the servlet a path, and map the filter to /*.");
            }
        }
    }

    private static void checkRoutes(ServletContext app, FilterCoverage coverage, List<String> guardedPaths) {
        for (String path : guardedPaths) {
            if (!coverage.coversRoute(path, app.getServletRegistrations().values())) {
                throw new IllegalStateException(
                        "qelos.require-auth, qelos.routes.protected or qelos.routes.roles guards "
                                + path + ", but QelosFilter is mapped only to " + coverage.patterns()
                                + ". Map it to /*, and list what it should leave alone in qelos.skip-paths.");
            }
        }
    }

    private static List<GuardedClass.Use> usesIn(ServletContext app, Registration registration) {
        Class<?> type = AppClasses.of(app, registration);
        return type == null ? List.of() : GuardedClass.of(type).uses();
    }

    /** Until Jakarta REST has started, its paths below {@code /api} are not known, and would go to the proxy. */
    private static void loadDefaultServletRuntime(ServletContext app) {
        if (RestRoutes.defaultServletRuntime(app).orElse(null) instanceof ServletRegistration.Dynamic servlet) {
            servlet.setLoadOnStartup(0);
        }
    }
}
