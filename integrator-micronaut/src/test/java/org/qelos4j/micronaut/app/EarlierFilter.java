package org.qelos4j.micronaut.app;

import io.micronaut.core.annotation.Order;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.ServerHttpRequest;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ResponseFilter;
import io.micronaut.http.annotation.ServerFilter;
import java.util.concurrent.atomic.AtomicInteger;
import reactor.core.publisher.Flux;

/** Does what an app's filter might, when a header asks for it. */
@ServerFilter(ServerFilter.MATCH_ALL_PATTERN)
@Order(0)
public class EarlierFilter {
    public final AtomicInteger arrivals = new AtomicInteger();

    @RequestFilter
    HttpRequest<?> before(HttpRequest<?> request) {
        arrivals.incrementAndGet();
        if (request.getHeaders().contains("X-Consume")) {
            Flux.from(((ServerHttpRequest<?>) request).byteBody().toByteArrayPublisher())
                    .subscribe();
        }
        return request.getHeaders().contains("X-Mutate") ? request.mutate() : request;
    }

    @ResponseFilter
    HttpResponse<?> after(HttpRequest<?> request, HttpResponse<?> response) {
        return request.getHeaders().contains("X-Replace") ? HttpResponse.accepted() : response;
    }
}
