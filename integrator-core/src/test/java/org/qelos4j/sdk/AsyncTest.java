package org.qelos4j.sdk;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.qelos4j.model.QelosUser;
import org.qelos4j.testkit.Gate;

class AsyncTest extends Shop {
    private static final Duration SOON = Duration.ofSeconds(15);

    private final AsyncEntities<Product> async = sdk.async().entities(Product.BLUEPRINT);

    private static <T> T get(CompletableFuture<T> future) throws Exception {
        return future.get(SOON.toSeconds(), TimeUnit.SECONDS);
    }

    private static Throwable failure(CompletableFuture<?> future) throws Exception {
        return get(future.handle((none, failure) -> failure));
    }

    @Test
    void doesWhatTheBlockingFormsDo() throws Exception {
        String id = get(async.create(new Product("Tea", 9.5, Status.DRAFT))).id();
        get(async.update(id, Product.STATUS, Status.ACTIVE));
        assertThat(names(get(async.list(Query.where("status", "active"))))).containsExactly("Tea");
        assertThat(get(async.count())).isEqualTo(1);
        assertThat(get(async.sum(Product.PRICE, Query.all()))).isEqualTo(9.5);
        assertThat(get(async.sumBy(Product.PRICE, Product.STATUS, Query.all()))).isEqualTo(Map.of("active", 9.5));
        get(async.remove(id));
        assertThat(get(async.find(id))).isEmpty();
        assertThat(get(sdk.async().request("GET", "/api/me").as(QelosUser.class))
                        .id())
                .isEqualTo(ada.id());
    }

    @Test
    void refusalsFailTheFuture() throws Exception {
        assertThat(failure(async.remove("all"))).isInstanceOf(QelosArgumentException.class);
        assertThat(failure(async.remove("1"))).isInstanceOf(QelosNotFoundException.class);
    }

    @Test
    void callsBeyondTheLimitQueueAndCanBeCancelled() throws Exception {
        Gate gate = qelos.on("GET", ENTITIES).hold();
        var running = Stream.generate(async::list).limit(256).toList();
        gate.awaitArrivals(256, SOON);
        var cancelled = async.create(new Product("Never", null, null));
        Map<String, Object> data = new HashMap<>(Map.of("name", "Tea"));
        var queued = sdk.async().entities("products").create(data);
        var thread = queued.thenApply(done -> Thread.currentThread().getName());
        data.put("name", "Changed");
        cancelled.cancel(false);
        assertThat(qelos.calls().count()).isEqualTo(256);
        gate.release();

        assertThat(get(thread)).startsWith("qelos-call-");
        running.forEach(call -> assertThat(call).succeedsWithin(SOON));
        assertThat(names(products.list())).containsExactly("Tea");
    }
}
