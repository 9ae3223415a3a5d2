package org.qelos4j.quarkus.internal.routes;

import org.qelos4j.spi.InboundRequest.AppRoute;

/** The routes of an extension that the app may not have, and whose classes may therefore be missing. */
public interface OtherRoutes {
    OtherRoutes NONE = wholePath -> AppRoute.NONE;

    AppRoute find(String wholePath);
}
