package org.qelos4j.micronaut.internal.http;

import io.micronaut.core.util.StringUtils;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.server.HttpServerConfiguration;
import io.micronaut.http.server.util.DefaultHttpClientAddressResolver;
import io.micronaut.http.server.util.HttpClientAddressResolver;
import io.micronaut.http.server.util.HttpHostResolver;
import io.micronaut.web.router.Router;
import io.micronaut.web.router.UriRouteMatch;
import io.micronaut.web.router.resource.StaticResourceResolver;
import jakarta.inject.Singleton;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.qelos4j.spi.InboundRequest.AppRoute;

/** What the app's routes and server settings say about a request. */
@Singleton
final class Server {
    private final Router router;
    private final StaticResourceResolver staticResources;
    private final HttpHostResolver hosts;
    private final HttpClientAddressResolver clients;
    private final boolean trustsClientResolver;
    private final String contextPath;

    Server(
            Router router,
            StaticResourceResolver staticResources,
            HttpHostResolver hosts,
            HttpClientAddressResolver clients,
            HttpServerConfiguration configuration) {
        this.router = router;
        this.staticResources = staticResources;
        this.hosts = hosts;
        this.clients = clients;
        // By default, DefaultHttpClientAddressResolver believes anyone's X-Forwarded-For, and so would Qelos.
        this.trustsClientResolver = configuration.getClientAddressHeader() != null
                || clients.getClass() != DefaultHttpClientAddressResolver.class;
        String bare =
                Objects.requireNonNullElse(configuration.getContextPath(), "").replaceAll("^/+|/+$", "");
        this.contextPath = bare.isEmpty() ? "" : "/" + bare;
    }

    String contextPath() {
        return contextPath;
    }

    boolean isInsideApp(String path) {
        return path.startsWith(contextPath) && path.startsWith("/", contextPath.length());
    }

    AppRoute appRoute(HttpRequest<?> request) {
        if (!isInsideApp(request.getPath())) {
            // The filter also sees paths outside the context path. The proxy and sign-in must not take them.
            return AppRoute.SPECIFIC;
        }
        List<UriRouteMatch<Object, Object>> routes = router.findAny(request);
        if (routes.isEmpty()) {
            boolean read = request.getMethod() == HttpMethod.GET || request.getMethod() == HttpMethod.HEAD;
            return read && hasStaticFile(request) ? AppRoute.CATCH_ALL : AppRoute.NONE;
        }
        return routes.stream().allMatch(this::startsWithVariable) ? AppRoute.CATCH_ALL : AppRoute.SPECIFIC;
    }

    boolean hasStaticFile(HttpRequest<?> request) {
        return staticResources.resolve(request.getUri().getPath()).isPresent();
    }

    /** For static files, {@code //x/secret} is {@code /secret}, segments are trimmed, and blank ones are dropped. */
    static String staticFilePath(HttpRequest<?> request) {
        Deque<String> segments = new ArrayDeque<>();
        for (String segment : StringUtils.tokenizeToStringArray(request.getUri().getPath(), "/")) {
            if (segment.equals("..")) {
                segments.pollLast();
            } else if (!segment.equals(".")) {
                segments.add(segment);
            }
        }
        return "/" + String.join("/", segments);
    }

    private boolean startsWithVariable(UriRouteMatch<?, ?> route) {
        String template = route.getRouteInfo().getUriMatchTemplate().toString();
        return template.startsWith(contextPath + "/{") || template.startsWith(contextPath + "{");
    }

    /** The scheme, host and port that the browser used, as in {@code https://shop.example}. */
    String origin(HttpRequest<?> request) {
        String origin = hosts.resolve(request);
        String host = request.getHeaders().get(HttpHeaders.HOST);
        int bracket = origin.indexOf('[');
        // HttpHostResolver.resolve cuts an IPv6 address at its first colon.
        return bracket >= 0 && !origin.contains("]") && host != null ? origin.substring(0, bracket) + host : origin;
    }

    String clientAddress(HttpRequest<?> request) {
        String resolved = trustsClientResolver ? clients.resolve(request) : null;
        return resolved != null
                ? resolved
                : request.getRemoteAddress().getAddress().getHostAddress();
    }
}
