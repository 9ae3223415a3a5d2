package org.qelos4j.internal.sdk.entity;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.qelos4j.internal.client.SdkClient;
import org.qelos4j.model.Entity;
import org.qelos4j.sdk.AsyncEntities;
import org.qelos4j.sdk.Owner;
import org.qelos4j.sdk.Property;
import org.qelos4j.sdk.Query;

/** Runs entity operations on the SDK's own threads. */
public final class DefaultAsyncEntities<T> implements AsyncEntities<T> {
    private final SdkClient client;
    private final EntityReads<T> reads;
    private final EntityWrites<T> writes;
    private final EntityTotals totals;

    public DefaultAsyncEntities(BlueprintAccess blueprint, EntityReader<T> reader) {
        this.client = blueprint.client();
        this.reads = new EntityReads<>(blueprint, reader);
        this.writes = new EntityWrites<>(blueprint, reader);
        this.totals = new EntityTotals(blueprint);
    }

    @Override
    public CompletableFuture<List<Entity<T>>> list() {
        return list(Query.all());
    }

    @Override
    public CompletableFuture<List<Entity<T>>> list(Query query) {
        return client.async(() -> reads.list(query));
    }

    @Override
    public CompletableFuture<Long> count() {
        return count(Query.all());
    }

    @Override
    public CompletableFuture<Long> count(Query query) {
        return client.async(() -> totals.count(query));
    }

    @Override
    public CompletableFuture<Double> sum(String property, Query query) {
        return client.async(() -> totals.sum(property, query));
    }

    @Override
    public CompletableFuture<Double> sum(Property<T, ? extends Number> property, Query query) {
        return sum(property.name(), query);
    }

    @Override
    public CompletableFuture<Map<String, Double>> sumBy(String property, String groupBy, Query query) {
        return client.async(() -> totals.sumBy(property, groupBy, query));
    }

    @Override
    public CompletableFuture<Map<String, Double>> sumBy(
            Property<T, ? extends Number> property, Property<T, ?> groupBy, Query query) {
        return sumBy(property.name(), groupBy.name(), query);
    }

    @Override
    public CompletableFuture<Optional<Entity<T>>> find(String id) {
        return client.async(() -> reads.find(id));
    }

    @Override
    public CompletableFuture<Entity<T>> create(T data) {
        return create(data, EntityWrites.AS_IT_IS);
    }

    @Override
    public CompletableFuture<Entity<T>> create(T data, Owner owner) {
        return client.async(() -> writes.create(data, owner));
    }

    @Override
    public CompletableFuture<Entity<T>> update(String id, T data) {
        return client.async(() -> writes.update(id, data));
    }

    @Override
    public CompletableFuture<Entity<T>> update(String id, Map<String, ?> changes) {
        return client.async(() -> writes.update(id, changes));
    }

    @Override
    public <V> CompletableFuture<Entity<T>> update(String id, Property<T, V> property, V value) {
        return update(id, Collections.singletonMap(property.name(), value));
    }

    @Override
    public CompletableFuture<Entity<T>> move(String id, Owner owner) {
        return client.async(() -> writes.move(id, owner));
    }

    @Override
    public CompletableFuture<Void> remove(String id) {
        return client.async(() -> writes.remove(id));
    }
}
