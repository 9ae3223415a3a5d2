package org.qelos4j.quarkus.internal.http;

import io.vertx.core.Context;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import io.vertx.core.net.HostAndPort;
import io.vertx.core.net.SocketAddress;
import io.vertx.ext.web.RoutingContext;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;
import org.qelos4j.spi.InboundRequest;

/** A Vert.x request as core sees it, and an executor that runs tasks on that request's Vert.x context. */
final class VertxRequest implements InboundRequest, Executor {
    private final RoutingContext routing;
    private final HttpServerRequest request;
    private final Server server;
    private final Context context;
    private final @Nullable String routedPath;
    private @Nullable AppRoute appRoute;
    private @Nullable RequestBody body;

    VertxRequest(RoutingContext routing, Server server) {
        this.routing = routing;
        this.request = routing.request();
        this.server = server;
        this.context = routing.vertx().getOrCreateContext();
        this.routedPath = pathBelow(server.rootPath(), routing);
    }

    private static @Nullable String pathBelow(String rootPath, RoutingContext routing) {
        try {
            return routing.normalizedPath().substring(rootPath.length());
        } catch (IllegalArgumentException brokenEscape) {
            return null;
        }
    }

    Context context() {
        return context;
    }

    /** False for a path with a broken escape, which gets this far only where Quarkus's URI validation is off. */
    boolean isRoutable() {
        return routedPath != null;
    }

    boolean isForResource() {
        return routedPath != null && server.routes().isServedOnlyByResource(routing, routedPath);
    }

    boolean declaresTooLargeBody() {
        String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        return length != null && Long.parseLong(length) > server.maxBodySize();
    }

    boolean sentTooLargeBody() {
        return body != null && body.tooLarge();
    }

    @Override
    public void execute(Runnable task) {
        context.runOnContext(unused -> task.run());
    }

    @Override
    public String method() {
        return request.method().name();
    }

    @Override
    public String rawPath() {
        return request.path();
    }

    @Override
    public @Nullable String rawQuery() {
        return request.query();
    }

    @Override
    public String contextPath() {
        return server.rootPath();
    }

    /** With {@code enable-forwarded-prefix}, Quarkus puts the prefix before {@code uri()}, and not before {@code path()}. */
    @Override
    public String forwardedPrefix() {
        String uri = request.uri().split("\\?", 2)[0];
        String path = request.path();
        return uri.startsWith("/") && uri.endsWith(path) ? uri.substring(0, uri.length() - path.length()) : "";
    }

    @Override
    public @Nullable String routedPath() {
        return routedPath;
    }

    @Override
    public List<String> headers(String name) {
        return request.headers().getAll(name);
    }

    @Override
    public @Nullable String header(String name) {
        return request.getHeader(name);
    }

    @Override
    public Collection<String> headerNames() {
        return request.headers().names();
    }

    @Override
    public boolean secure() {
        return request.isSSL();
    }

    @Override
    public String authority() {
        HostAndPort authority = request.authority();
        if (authority == null) {
            return "";
        }
        return authority.port() < 0 ? authority.host() : authority.host() + ":" + authority.port();
    }

    @Override
    public String remoteAddress() {
        SocketAddress address = request.remoteAddress();
        if (address == null || !address.isInetSocket()) {
            return "unknown";
        }
        // SocketAddress.hostAddress can be null for an address that Quarkus took from X-Forwarded-For.
        return address.hostAddress() != null ? address.hostAddress() : address.host();
    }

    @Override
    public AppRoute appRoute() {
        if (appRoute == null) {
            appRoute = routedPath == null ? AppRoute.NONE : server.routes().find(routing, routedPath);
        }
        return appRoute;
    }

    @Override
    public Flow.Publisher<ByteBuffer> body() {
        return reader -> {
            RequestBody reading = new RequestBody(routing, server.maxBodySize(), reader);
            body = reading;
            reading.start();
        };
    }

    @Override
    public boolean hasBody() {
        return request.version() == HttpVersion.HTTP_2 && (!request.isEnded() || request.bytesRead() > 0);
    }

    @Override
    public boolean bodyConsumed() {
        return request.isEnded() && request.bytesRead() > 0 && routing.body().buffer() == null;
    }

    @Override
    public void onDisconnect(Runnable action) {
        if (routing.response().closed()) {
            action.run();
        } else {
            routing.addEndHandler(end -> {
                if (end.failed()) {
                    action.run();
                }
            });
        }
    }

    @Override
    public boolean responseCommitted() {
        return routing.response().headWritten() || routing.response().closed();
    }
}
