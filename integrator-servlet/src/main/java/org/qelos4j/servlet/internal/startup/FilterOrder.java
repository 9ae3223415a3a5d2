package org.qelos4j.servlet.internal.startup;

import jakarta.servlet.FilterRegistration;
import jakarta.servlet.ServletContext;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.regex.Pattern;
import org.qelos4j.servlet.internal.container.AppClasses;
import org.qelos4j.servlet.internal.container.Container;
import org.qelos4j.servlet.internal.container.RestRoutes;
import org.qelos4j.servlet.internal.container.SocketEndpoints;
import org.qelos4j.servlet.internal.guard.GuardedClass;

/** Keeps the filters that serve requests themselves behind ours, whatever the order of registration. */
public final class FilterOrder {
    private static final Pattern UPGRADE_FILTER = Pattern.compile(
            "org\\.apache\\.tomcat\\.websocket\\.server\\.WsFilter|org\\.eclipse\\.jetty\\..*\\.WebSocketUpgradeFilter");
    private static final Pattern CORS_FILTER = Pattern.compile("cors|cross.?origin", Pattern.CASE_INSENSITIVE);

    private FilterOrder() {}

    /** Moves the WebSocket upgrade filter and a Jakarta REST filter behind the named one. Call it while the app starts. */
    public static void putAheadOfHandlers(ServletContext app, String filterName) {
        Container container = Container.of(app);
        if (container != null) {
            container.moveBehind(filterName, name -> servesHandlers(app, name));
        }
    }

    /** Also moves the filters that are mapped to guarded paths alone, and warns of any others that stay ahead. */
    static void arrange(ServletContext app, String filterName, List<String> guardedPaths) {
        Container container = Container.of(app);
        if (container == null) {
            if (!guardedPaths.isEmpty() && app.getAttribute(SocketEndpoints.SERVER_CONTAINER) != null) {
                warn("This container does not tell the order of its filters. Route rules apply to WebSockets only if "
                        + filterName + " runs before its upgrade filter, so declare it in web.xml");
            }
            return;
        }
        container.moveBehind(
                filterName, name -> servesHandlers(app, name) || servesGuardedPaths(app, name, guardedPaths));
        List<String> order = container.filterOrder();
        List<String> ahead = order.subList(0, Math.max(0, order.indexOf(filterName))).stream()
                .filter(name ->
                        !isCors(app.getFilterRegistration(name)) && !StartUp.isOurs(app.getFilterRegistration(name)))
                .distinct()
                .toList();
        if (!guardedPaths.isEmpty() && !ahead.isEmpty()) {
            warn("The filters " + ahead + " run before " + filterName
                    + ", so the route rules do not guard what they serve"
                    + " themselves. If one of them serves content, register it after " + filterName);
        }
    }

    private static boolean servesHandlers(ServletContext app, String name) {
        FilterRegistration filter = app.getFilterRegistration(name);
        Class<?> type = filter == null ? null : AppClasses.of(app, filter);
        return UPGRADE_FILTER.matcher(name).matches()
                || RestRoutes.isRuntime(type)
                || (type != null
                        && GuardedClass.withSupertypes(type).stream()
                                .map(Class::getName)
                                .anyMatch(UPGRADE_FILTER.asMatchPredicate()));
    }

    /** A guard on {@code /} or {@code /api} does not count, or a filter that limits sign-ins would no longer see them. */
    private static boolean servesGuardedPaths(ServletContext app, String name, List<String> guardedPaths) {
        FilterRegistration filter = app.getFilterRegistration(name);
        FilterCoverage guarded = new FilterCoverage(
                guardedPaths.stream()
                        .filter(path -> !path.matches("/|/api(/.*)?"))
                        .map(path -> path + "/*")
                        .toList(),
                List.of());
        return filter != null
                && !isCors(filter)
                && !StartUp.isOurs(filter)
                && !filter.getUrlPatternMappings().isEmpty()
                && filter.getUrlPatternMappings().stream().allMatch(guarded::covers);
    }

    private static boolean isCors(FilterRegistration filter) {
        return CORS_FILTER
                .matcher(filter.getName() + " " + filter.getClassName())
                .find();
    }

    private static void warn(String message) {
        System.getLogger("org.qelos4j").log(Level.WARNING, message);
    }
}
