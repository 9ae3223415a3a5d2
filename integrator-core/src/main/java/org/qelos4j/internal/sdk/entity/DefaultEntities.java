package org.qelos4j.internal.sdk.entity;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.qelos4j.internal.client.SdkClient;
import org.qelos4j.model.Entity;
import org.qelos4j.sdk.Entities;
import org.qelos4j.sdk.Owner;
import org.qelos4j.sdk.Property;
import org.qelos4j.sdk.Query;

/** Runs entity operations on the calling thread. */
public final class DefaultEntities<T> implements Entities<T> {
    private final SdkClient client;
    private final EntityReads<T> reads;
    private final EntityWrites<T> writes;
    private final EntityTotals totals;

    public DefaultEntities(BlueprintAccess blueprint, EntityReader<T> reader) {
        this.client = blueprint.client();
        this.reads = new EntityReads<>(blueprint, reader);
        this.writes = new EntityWrites<>(blueprint, reader);
        this.totals = new EntityTotals(blueprint);
    }

    @Override
    public List<Entity<T>> list() {
        return list(Query.all());
    }

    @Override
    public List<Entity<T>> list(Query query) {
        return client.blocking(reads.list(query));
    }

    @Override
    public Stream<Entity<T>> stream() {
        return stream(Query.all());
    }

    @Override
    public Stream<Entity<T>> stream(Query query) {
        return reads.stream(query);
    }

    @Override
    public long count() {
        return count(Query.all());
    }

    @Override
    public long count(Query query) {
        return client.blocking(totals.count(query));
    }

    @Override
    public double sum(String property, Query query) {
        return client.blocking(totals.sum(property, query));
    }

    @Override
    public double sum(Property<T, ? extends Number> property, Query query) {
        return sum(property.name(), query);
    }

    @Override
    public Map<String, Double> sumBy(String property, String groupBy, Query query) {
        return client.blocking(totals.sumBy(property, groupBy, query));
    }

    @Override
    public Map<String, Double> sumBy(Property<T, ? extends Number> property, Property<T, ?> groupBy, Query query) {
        return sumBy(property.name(), groupBy.name(), query);
    }

    @Override
    public Optional<Entity<T>> find(String id) {
        return client.blocking(reads.find(id));
    }

    @Override
    public Entity<T> create(T data) {
        return create(data, EntityWrites.AS_IT_IS);
    }

    @Override
    public Entity<T> create(T data, Owner owner) {
        return client.blocking(writes.create(data, owner));
    }

    @Override
    public Entity<T> update(String id, T data) {
        return client.blocking(writes.update(id, data));
    }

    @Override
    public Entity<T> update(String id, Map<String, ?> changes) {
        return client.blocking(writes.update(id, changes));
    }

    @Override
    public <V> Entity<T> update(String id, Property<T, V> property, V value) {
        return update(id, Collections.singletonMap(property.name(), value));
    }

    @Override
    public Entity<T> move(String id, Owner owner) {
        return client.blocking(writes.move(id, owner));
    }

    @Override
    public void remove(String id) {
        client.blocking(writes.remove(id));
    }

    @Override
    public List<Entity<T>> relatedTo(Entity<?> source, String relation) {
        return new Relations<>(reads).of(source, relation);
    }
}
