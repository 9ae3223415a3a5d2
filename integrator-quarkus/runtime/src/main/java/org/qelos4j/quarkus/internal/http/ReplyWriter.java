package org.qelos4j.quarkus.internal.http;

import io.netty.handler.codec.http.HttpResponseStatus;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.RoutingContext;
import org.qelos4j.spi.Reply;
import org.qelos4j.spi.ResponseHeaders;

/** Writes core's replies. They keep the headers that earlier filters have set, such as those of CORS. */
final class ReplyWriter {
    private ReplyWriter() {}

    static void send(Reply.Whole reply, RoutingContext routing) {
        if (!routing.response().closed() && !routing.response().ended()) {
            // A route that failed may already have set the length of its own body.
            routing.response().headers().remove(HttpHeaders.CONTENT_LENGTH);
            writeHead(reply, routing).end(reply.body());
            discardUnreadBody(routing.request());
        }
    }

    static HttpServerResponse writeHead(Reply reply, RoutingContext routing) {
        HttpServerResponse response = routing.response().setStatusCode(reply.status());
        reply.writeHeaders(headersOf(response));
        return response;
    }

    static ResponseHeaders headersOf(HttpServerResponse response) {
        MultiMap headers = response.headers();
        return ResponseHeaders.of(headers::getAll, headers::add, headers::set);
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
