package org.qelos4j.quarkus.internal.http;

import io.quarkus.arc.Arc;
import io.quarkus.arc.ArcContainer;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.smallrye.common.vertx.VertxContext;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.ext.web.RoutingContext;
import org.jspecify.annotations.Nullable;
import org.qelos4j.QelosContext;
import org.qelos4j.spi.Exchange;

/** Where a request's exchange is kept. */
public final class Exchanges {
    private static final String KEY = Exchange.class.getName();

    private Exchanges() {}

    static void keep(Exchange exchange, RoutingContext routing, Context context) {
        routing.put(KEY, exchange);
        // Only a duplicated context belongs to one request. Any other would show this user to other requests.
        if (VertxContext.isDuplicatedContext(context)) {
            context.putLocal(KEY, exchange.context());
        }
    }

    /** Null until the filter has let the request through. */
    public static @Nullable Exchange of(RoutingContext routing) {
        return routing.get(KEY);
    }

    public static @Nullable QelosContext contextOf(@Nullable RoutingContext routing) {
        Exchange exchange = routing == null ? null : of(routing);
        return exchange == null ? null : exchange.context();
    }

    /**
     * The request scope comes first, because Mutiny carries it to whichever thread resumes a {@code Uni}, even one that
     * is on another request's Vert.x context. A plain Vert.x route has no request scope.
     */
    public static @Nullable QelosContext currentContext() {
        QelosContext scoped = contextOf(requestInScope());
        if (scoped != null) {
            return scoped;
        }
        Context context = Vertx.currentContext();
        return context != null && VertxContext.isDuplicatedContext(context) ? context.getLocal(KEY) : null;
    }

    private static @Nullable RoutingContext requestInScope() {
        ArcContainer container = Arc.container();
        return container != null && container.requestContext().isActive()
                ? container.instance(CurrentVertxRequest.class).get().getCurrent()
                : null;
    }
}
