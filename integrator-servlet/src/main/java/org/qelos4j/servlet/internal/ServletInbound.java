package org.qelos4j.servlet.internal;

import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.concurrent.Flow;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.qelos4j.servlet.internal.container.RestRoutes;
import org.qelos4j.servlet.internal.container.SocketEndpoints;
import org.qelos4j.spi.InboundRequest;

/** A servlet request as core reads it. It never asks for a parameter, which would consume a form's body. */
final class ServletInbound implements InboundRequest {
    final HttpServletRequest request;
    final HttpServletResponse response;
    private final Function<HttpServletRequest, AppRoute> appRoutes;
    private final String contextPath;
    final RequestBody body;
    private volatile boolean ended;

    ServletInbound(
            HttpServletRequest request,
            HttpServletResponse response,
            Function<HttpServletRequest, AppRoute> appRoutes) {
        this.request = request;
        this.response = response;
        this.appRoutes = appRoutes;
        this.contextPath = contextPathOf(request);
        this.body = new RequestBody(request);
    }

    /**
     * {@code getContextPath} gives the client's spelling, and is cleared between dispatches, so the deployed path is
     * kept instead. The exception is a wrapper that has changed it, as a filter for {@code X-Forwarded-Prefix} does.
     */
    private static String contextPathOf(HttpServletRequest request) {
        ServletRequest original = request;
        while (original instanceof ServletRequestWrapper wrapper) {
            original = wrapper.getRequest();
        }
        String seen = request.getContextPath();
        boolean changed = original instanceof HttpServletRequest http && !seen.equals(http.getContextPath());
        return changed ? seen : request.getServletContext().getContextPath();
    }

    @Override
    public String method() {
        return request.getMethod();
    }

    @Override
    public String rawPath() {
        return request.getRequestURI();
    }

    @Override
    public @Nullable String rawQuery() {
        return request.getQueryString();
    }

    @Override
    public String contextPath() {
        return contextPath;
    }

    @Override
    public @Nullable String routedPath() {
        try {
            String pathInfo = request.getPathInfo();
            return pathInfo == null ? request.getServletPath() : request.getServletPath() + pathInfo;
        } catch (IllegalArgumentException ambiguous) {
            // Jetty's getPathInfo throws for an ambiguous path. Core then guards every way to read it.
            return null;
        }
    }

    @Override
    public List<String> headers(String name) {
        Enumeration<String> values = request.getHeaders(name);
        return values == null || !values.hasMoreElements() ? List.of() : Collections.list(values);
    }

    @Override
    public @Nullable String header(String name) {
        return request.getHeader(name);
    }

    @Override
    public Collection<String> headerNames() {
        return Collections.list(request.getHeaderNames());
    }

    @Override
    public boolean secure() {
        return request.isSecure();
    }

    @Override
    public String authority() {
        String name = request.getServerName();
        String host = name.contains(":") && !name.startsWith("[") ? "[" + name + "]" : name;
        int port = request.getServerPort();
        return port <= 0 || port == (secure() ? 443 : 80) ? host : host + ":" + port;
    }

    @Override
    public String remoteAddress() {
        return request.getRemoteAddr();
    }

    @Override
    public AppRoute appRoute() {
        if (SocketEndpoints.find(request) != null) {
            return AppRoute.SPECIFIC;
        }
        AppRoute mapped = appRoutes.apply(request);
        return mapped == AppRoute.NONE && RestRoutes.serves(request.getServletContext(), routedPath())
                ? AppRoute.SPECIFIC
                : mapped;
    }

    @Override
    public Flow.Publisher<ByteBuffer> body() {
        return body;
    }

    @Override
    public boolean hasBody() {
        // MockMvc knows the length, but sends no header for it.
        long length = request.getContentLengthLong();
        return length > 0 || (length < 0 && !request.getProtocol().startsWith("HTTP/1"));
    }

    @Override
    public boolean bodyConsumed() {
        return body.isConsumed();
    }

    @Override
    public boolean responseCommitted() {
        try {
            return ended || response.isCommitted();
        } catch (IllegalStateException recycled) {
            return true;
        }
    }

    void setEnded(boolean ended) {
        this.ended = ended;
    }
}
