package org.qelos4j.quarkus.internal.routes;

import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.util.Set;
import org.jboss.resteasy.reactive.server.core.Deployment;
import org.qelos4j.spi.InboundRequest.AppRoute;

/**
 * Predicts whether the app would serve a request. Letting it try first would not do: a proxied request must skip the
 * identity lookup and Quarkus Security, which both come before routing.
 */
public final class AppRoutes {
    private final RestRoutes rest;
    private final VertxRoutes vertx;
    private final Set<String> staticFiles;

    public AppRoutes(Deployment rest, Router router, Set<String> staticFiles) {
        this.rest = new RestRoutes(rest);
        this.vertx = new VertxRoutes(router);
        this.staticFiles = Set.copyOf(staticFiles);
    }

    /**
     * Finds the most specific kind of route.
     *
     * @param path normalized, and below the root path
     */
    public AppRoute find(RoutingContext routing, String path) {
        AppRoute resource = rest.find(routing.request().method().name(), routing.normalizedPath());
        boolean specific = resource == AppRoute.SPECIFIC
                || staticFiles.contains(path)
                || vertx.serves(routing.currentRoute(), path);
        return specific ? AppRoute.SPECIFIC : resource;
    }

    /** Whether a resource names the path, and no Vert.x route does. */
    public boolean isServedOnlyByResource(RoutingContext routing, String path) {
        return rest.find(routing.request().method().name(), routing.normalizedPath()) == AppRoute.SPECIFIC
                && !vertx.serves(routing.currentRoute(), path);
    }
}
