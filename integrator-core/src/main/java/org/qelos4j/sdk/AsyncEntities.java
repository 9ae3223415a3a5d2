package org.qelos4j.sdk;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.qelos4j.model.Entity;

/**
 * The calls of {@link Entities}, without blocking. A refused argument fails the future.
 *
 * <p>Apps do not implement this interface: later versions add methods.
 *
 * @param <T> the type that properties are read into and written from
 */
public interface AsyncEntities<T> {
    CompletableFuture<List<Entity<T>>> list();

    CompletableFuture<List<Entity<T>>> list(Query query);

    CompletableFuture<Long> count();

    CompletableFuture<Long> count(Query query);

    CompletableFuture<Double> sum(String property, Query query);

    CompletableFuture<Double> sum(Property<T, ? extends Number> property, Query query);

    CompletableFuture<Map<String, Double>> sumBy(String property, String groupBy, Query query);

    CompletableFuture<Map<String, Double>> sumBy(
            Property<T, ? extends Number> property, Property<T, ?> groupBy, Query query);

    CompletableFuture<Optional<Entity<T>>> find(String id);

    CompletableFuture<Entity<T>> create(T data);

    CompletableFuture<Entity<T>> create(T data, Owner owner);

    CompletableFuture<Entity<T>> update(String id, T data);

    CompletableFuture<Entity<T>> update(String id, Map<String, ?> changes);

    <V> CompletableFuture<Entity<T>> update(String id, Property<T, V> property, V value);

    default CompletableFuture<Entity<T>> move(String id, Owner owner) {
        return CompletableFuture.failedFuture(new UnsupportedOperationException("move"));
    }

    CompletableFuture<Void> remove(String id);
}
