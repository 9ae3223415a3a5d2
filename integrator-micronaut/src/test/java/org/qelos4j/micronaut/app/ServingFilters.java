package org.qelos4j.micronaut.app;

import io.micronaut.core.annotation.Order;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.http.server.annotation.PreMatching;

/** Each serves a guarded path itself, whatever the method, from a different place in the chain. */
final class ServingFilters {
    private ServingFilters() {}

    @ServerFilter("/vault/pre-matching")
    static class BeforeRouting {
        @PreMatching
        @RequestFilter
        HttpResponse<?> serve() {
            return HttpResponse.ok("figures");
        }
    }

    @ServerFilter("/vault/early")
    @Order(0)
    static class BeforeOurs {
        @RequestFilter
        HttpResponse<?> serve() {
            return HttpResponse.ok("figures");
        }
    }

    @ServerFilter("/vault/late")
    static class AfterOurs {
        @RequestFilter
        HttpResponse<?> serve() {
            return HttpResponse.ok("figures");
        }
    }
}
