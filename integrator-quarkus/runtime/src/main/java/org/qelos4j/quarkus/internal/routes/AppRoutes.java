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
    private final ServerEndpoints sockets;
    private final OtherRoutes servlets;
    private final Set<String> staticFiles;

    public AppRoutes(
            Deployment rest, Router router, ServerEndpoints sockets, OtherRoutes servlets, Set<String> staticFiles) {
        this.rest = new RestRoutes(rest);
        this.vertx = new VertxRoutes(router);
        this.sockets = sockets;
        this.servlets = servlets;
        this.staticFiles = Set.copyOf(staticFiles);
    }

    /**
     * Finds the most specific kind of route.
     *
     * @param path normalized, and below the root path
     */
    public AppRoute find(RoutingContext routing, String path) {
        AppRoute resource = rest.find(routing.request().method().name(), routing.normalizedPath());
        AppRoute servlet = servlets.find(routing.normalizedPath());
        boolean specific = resource == AppRoute.SPECIFIC
                || servlet == AppRoute.SPECIFIC
                || sockets.serves(routing)
                || staticFiles.contains(path)
                || vertx.serves(routing.currentRoute(), path);
        if (specific) {
            return AppRoute.SPECIFIC;
        }
        return resource == AppRoute.NONE ? servlet : resource;
    }

    /** Whether a resource names the path, and no Vert.x route or socket does. */
    public boolean isServedOnlyByResource(RoutingContext routing, String path) {
        return rest.find(routing.request().method().name(), routing.normalizedPath()) == AppRoute.SPECIFIC
                && !sockets.serves(routing)
                && !vertx.serves(routing.currentRoute(), path);
    }
}
