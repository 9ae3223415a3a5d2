package org.qelos4j.micronaut.internal.http;

import io.micronaut.context.BeanProvider;
import io.micronaut.context.ExecutionHandleLocator;
import io.micronaut.context.annotation.Executable;
import io.micronaut.context.annotation.Requires;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpRequestWrapper;
import io.micronaut.http.HttpResponse;
import io.micronaut.web.router.DefaultRouteBuilder;
import jakarta.inject.Singleton;
import java.util.List;
import org.qelos4j.QelosIntegrator;

/**
 * Micronaut's CORS filter refuses a preflight unless some route has the method that it asks for. These routes stand
 * in for the proxy and the sign-in routes. They match nothing but such a preflight, so they are never called.
 */
@Singleton
@Requires(property = "micronaut.server.cors.enabled", value = "true")
final class PreflightRoutes extends DefaultRouteBuilder {
    private static final List<HttpMethod> METHODS = List.of(
            HttpMethod.GET, HttpMethod.HEAD, HttpMethod.POST, HttpMethod.PUT, HttpMethod.PATCH, HttpMethod.DELETE);

    private final BeanProvider<QelosIntegrator> qelos;
    private final BeanProvider<Server> server;

    PreflightRoutes(ExecutionHandleLocator locator, BeanProvider<QelosIntegrator> qelos, BeanProvider<Server> server) {
        super(locator);
        this.qelos = qelos;
        this.server = server;
        for (HttpMethod method : METHODS) {
            buildRoute(method, "/{+path}", Target.class, "notFound").where(request -> isPreflightFor(request, method));
        }
    }

    private boolean isPreflightFor(HttpRequest<?> request, HttpMethod method) {
        return request.getMethod() == HttpMethod.OPTIONS
                && method.name().equals(request.getHeaders().get(HttpHeaders.ACCESS_CONTROL_REQUEST_METHOD))
                && qelos.get().pipeline().serves(new MicronautRequest(sentAs(method, request), server.get(), false));
    }

    private static <B> HttpRequest<B> sentAs(HttpMethod method, HttpRequest<B> preflight) {
        return new HttpRequestWrapper<>(preflight) {
            @Override
            public HttpMethod getMethod() {
                return method;
            }

            @Override
            public String getMethodName() {
                return method.name();
            }
        };
    }

    @Singleton
    static final class Target {
        @Executable
        HttpResponse<?> notFound() {
            return HttpResponse.notFound();
        }
    }
}
