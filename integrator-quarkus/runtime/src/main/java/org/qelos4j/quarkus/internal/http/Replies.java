package org.qelos4j.quarkus.internal.http;

import io.netty.handler.codec.http.HttpResponseStatus;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.RoutingContext;
import org.qelos4j.spi.Reply;

/** Writes core's replies. They keep the headers that earlier filters have set, such as those of CORS. */
final class Replies {
    private Replies() {}

    static void send(Reply.Whole reply, RoutingContext routing) {
        if (!routing.response().closed() && !routing.response().ended()) {
            // A route that failed may have announced a body of its own.
            routing.response().headers().remove(HttpHeaders.CONTENT_LENGTH);
            head(reply, routing).end(reply.body());
            discardUnreadBody(routing.request());
        }
    }

    static HttpServerResponse head(Reply reply, RoutingContext routing) {
        HttpServerResponse response = routing.response().setStatusCode(reply.status());
        reply.writeHeaders(new VertxHeaders(response.headers()));
        return response;
    }

    /** Answers as Quarkus does to a body over its limit. */
    static void refuseBody(RoutingContext routing) {
        HttpServerRequest request = routing.request();
        HttpServerResponse response =
                routing.response().setStatusCode(HttpResponseStatus.REQUEST_ENTITY_TOO_LARGE.code());
        if (request.version() == HttpVersion.HTTP_2) {
            response.end();
        } else {
            response.putHeader(HttpHeaders.CONNECTION, HttpHeaders.CLOSE)
                    .end()
                    .onComplete(sent -> request.connection().close());
        }
        discardUnreadBody(request);
    }

    /** Quarkus pauses every request, and one left paused would hold up the next on its connection. */
    static void discardUnreadBody(HttpServerRequest request) {
        if (!request.isEnded()) {
            request.resume();
        }
    }
}
