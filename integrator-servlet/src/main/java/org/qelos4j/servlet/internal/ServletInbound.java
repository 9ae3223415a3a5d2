package org.qelos4j.servlet.internal;

import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.concurrent.Flow;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.qelos4j.spi.InboundRequest;

/** A servlet request as core reads it. It never asks for a parameter, which would consume a form's body. */
final class ServletInbound implements InboundRequest {
    private final HttpServletRequest request;
    private final HttpServletResponse response;
    private final Function<HttpServletRequest, AppRoute> appRoutes;
    // Not the request's own, which is as the client spelled it, and which a container forgets between dispatches.
    private final String contextPath;
    private @Nullable RequestBody body;
    private volatile boolean ended;

    ServletInbound(
            HttpServletRequest request,
            HttpServletResponse response,
            Function<HttpServletRequest, AppRoute> appRoutes) {
        this.request = request;
        this.response = response;
        this.appRoutes = appRoutes;
        this.contextPath = contextPathOf(request);
    }

    /** A filter that trusts {@code X-Forwarded-Prefix} changes the request's context path and its URI together. */
    private static String contextPathOf(HttpServletRequest request) {
        String deployed = request.getServletContext().getContextPath();
        String seen = request.getContextPath();
        return !seen.equals(deployed)
                        && request instanceof ServletRequestWrapper wrapper
                        && !seen.equals(unwrap(wrapper).getContextPath())
                ? seen
                : deployed;
    }

    private static HttpServletRequest unwrap(ServletRequestWrapper wrapper) {
        return wrapper.getRequest() instanceof ServletRequestWrapper inner
                ? unwrap(inner)
                : (HttpServletRequest) wrapper.getRequest();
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
            // Jetty will not say how it reads an odd path. Core guards every reading of one.
            return null;
        }
    }

    @Override
    public List<String> headers(String name) {
        Enumeration<String> values = request.getHeader(name) == null ? null : request.getHeaders(name);
        if (values == null) {
            return List.of();
        }
        List<String> all = new ArrayList<>(1);
        while (values.hasMoreElements()) {
            all.add(values.nextElement());
        }
        return all;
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
        return appRoutes.apply(request);
    }

    @Override
    public Flow.Publisher<ByteBuffer> body() {
        return requestBody();
    }

    @Override
    public boolean bodyConsumed() {
        return requestBody().isConsumed();
    }

    private RequestBody requestBody() {
        if (body == null) {
            body = new RequestBody(request);
        }
        return body;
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
