package org.qelos4j.quarkus.internal.http;

import io.vertx.core.Handler;
import io.vertx.ext.web.RoutingContext;
import org.qelos4j.spi.Exchange;

/** Answers SDK exceptions that no exception mapper sees: those of Vert.x routes, and those wrapped by a future. */
public final class FailureHandler implements Handler<RoutingContext> {
    @Override
    public void handle(RoutingContext routing) {
        Exchange exchange = Exchanges.of(routing);
        if (exchange == null || routing.failure() == null || routing.response().headWritten()) {
            routing.next();
        } else {
            exchange.replyTo(routing.failure())
                    .ifPresentOrElse(reply -> ReplyWriter.send(reply, routing), routing::next);
        }
    }
}
