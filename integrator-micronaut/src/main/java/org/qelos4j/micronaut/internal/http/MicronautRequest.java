package org.qelos4j.micronaut.internal.http;

import io.micronaut.core.propagation.PropagatedContext;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpVersion;
import io.micronaut.http.context.ServerHttpRequestContext;
import io.micronaut.http.server.netty.NettyHttpRequest;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;
import org.qelos4j.spi.InboundRequest;

/** A request as core reads it, and the executor that resumes it: its event loop, in its propagated context. */
class MicronautRequest implements InboundRequest, Executor {
    private final HttpRequest<?> request;
    private final Server server;
    private final boolean routed;
    private final PropagatedContext propagated = PropagatedContext.getOrEmpty();
    private volatile @Nullable RequestBody body;
    private volatile @Nullable ChannelFutureListener onClose;
    private volatile boolean committed;

    /** A request that is not {@code routed} matched no controller, and may yet get a static file. */
    MicronautRequest(HttpRequest<?> request, Server server, boolean routed) {
        this.request = request;
        this.server = server;
        this.routed = routed;
    }

    @Override
    public String method() {
        return request.getMethodName();
    }

    @Override
    public String rawPath() {
        return request.getPath();
    }

    @Override
    public @Nullable String rawQuery() {
        if (!(request instanceof NettyHttpRequest<?> netty)) {
            return request.getUri().getRawQuery();
        }
        // With escape-html-url on, getUri() is escaped, and no longer what was sent.
        String target = netty.getNativeRequest().uri();
        int mark = target.indexOf('?');
        return mark < 0 ? null : target.substring(mark + 1);
    }

    @Override
    public String contextPath() {
        return server.contextPath();
    }

    /** Controllers match the raw path. Only for static files does Micronaut normalize it. */
    @Override
    public @Nullable String routedPath() {
        String path = routed ? null : Server.staticFilePath(request);
        return path != null && server.isInsideApp(path)
                ? path.substring(contextPath().length())
                : null;
    }

    @Override
    public List<String> headers(String name) {
        return request.getHeaders().getAll(name);
    }

    @Override
    public @Nullable String header(String name) {
        return request.getHeaders().get(name);
    }

    @Override
    public Collection<String> headerNames() {
        return request.getHeaders().names();
    }

    @Override
    public boolean secure() {
        return server.origin(request).startsWith("https:");
    }

    @Override
    public String authority() {
        String origin = server.origin(request);
        int separator = origin.indexOf("://");
        return separator < 0 ? origin : origin.substring(separator + "://".length());
    }

    @Override
    public String remoteAddress() {
        return server.clientAddress(request);
    }

    @Override
    public AppRoute appRoute() {
        return server.appRoute(request);
    }

    @Override
    public Flow.Publisher<ByteBuffer> body() {
        return claimBody().publisher();
    }

    /** Micronaut shows an HTTP/2 request as HTTP/1.1 in some set-ups, so the body itself is asked. */
    @Override
    public boolean hasBody() {
        try {
            return body != null || original().byteBody().expectedLength().orElse(-1) != 0;
        } catch (IllegalStateException alreadyClaimed) {
            return request.getHttpVersion() == HttpVersion.HTTP_2_0;
        }
    }

    /** Micronaut cannot be asked, but {@code ByteBody.move} throws for a body that has been claimed. */
    @Override
    public boolean bodyConsumed() {
        try {
            claimBody();
            return false;
        } catch (IllegalStateException alreadyClaimed) {
            return true;
        }
    }

    private RequestBody claimBody() {
        if (body == null) {
            body = new RequestBody(original().byteBody().move());
        }
        return body;
    }

    /** Lets Micronaut answer a body over its own limit as it would on any route. */
    void throwIfBodyTooLarge() {
        if (body != null) {
            body.throwIfTooLarge();
        }
    }

    @Override
    public void onDisconnect(Runnable action) {
        onClose = closed -> action.run();
        var unused = channel().closeFuture().addListener(onClose);
    }

    /** Removes the close listener and drops the unread body, since the connection may serve further requests. */
    void release(boolean stillUploading) {
        if (onClose != null) {
            var unused = channel().closeFuture().removeListener(onClose);
        }
        if (body != null) {
            body.discard(stillUploading);
        }
    }

    @Override
    public boolean responseCommitted() {
        return committed;
    }

    void commit() {
        committed = true;
    }

    @Override
    public void execute(Runnable task) {
        channel().eventLoop().execute(propagated.wrap(task));
    }

    private Channel channel() {
        return original().getChannelHandlerContext().channel();
    }

    /** An earlier filter may have wrapped or mutated the request. The propagated context still has the server's. */
    private NettyHttpRequest<?> original() {
        if (request instanceof NettyHttpRequest<?> netty) {
            return netty;
        }
        return (NettyHttpRequest<?>) propagated
                .findAll(ServerHttpRequestContext.class)
                .map(ServerHttpRequestContext::httpRequest)
                .filter(NettyHttpRequest.class::isInstance)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("The request did not come from Micronaut's Netty server"));
    }
}
