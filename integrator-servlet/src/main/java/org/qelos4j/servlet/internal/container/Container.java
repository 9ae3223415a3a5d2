package org.qelos4j.servlet.internal.container;

import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One app in a container that this module knows. */
public interface Container {
    /** Null in any container but Jetty and Tomcat. */
    static @Nullable Container of(ServletContext app) {
        Container jetty = JettyContainer.of(app);
        return jetty != null ? jetty : TomcatContainer.of(app);
    }

    /** The name of the filter in each mapping, in the order in which they run. */
    List<String> filterOrder();

    /** Moves each mapping of the chosen filters that is ahead of the named filter to just behind it. */
    void moveBehind(String filterName, Predicate<String> chosen);

    /** The class of a servlet that was registered as an instance, or that has been loaded. */
    @Nullable
    Class<?> servletClass(String name);

    /** The same for a filter. */
    @Nullable
    Class<?> filterClass(String name);

    /**
     * The class of the WebSocket endpoint that a handshake would reach, or null if there is none. It is {@code Object} for
     * an endpoint that the container's own API makes on demand.
     */
    @Nullable
    Class<?> socketAt(HttpServletRequest handshake);

    /** What signs in the container's own users, if anything does. */
    Optional<String> ownUsers();
}
