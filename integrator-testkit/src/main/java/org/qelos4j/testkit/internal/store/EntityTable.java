package org.qelos4j.testkit.internal.store;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A blueprint's entities. Sorted and filtered views are kept until the next write, so paging sorts and scans once. */
public final class EntityTable {
    private static final int VIEWS_KEPT = 16;

    private final Map<String, Entity> byId = new LinkedHashMap<>();
    private final Map<Object, List<Entity>> orders = new LinkedHashMap<>(VIEWS_KEPT, 0.75f, true);
    private final Map<Object, Scan> scans = new LinkedHashMap<>(VIEWS_KEPT, 0.75f, true);

    public @Nullable Entity find(String id) {
        return byId.get(id);
    }

    public Collection<Entity> all() {
        return byId.values();
    }

    public void put(Entity entity) {
        byId.put(entity.id, entity);
        forgetViews();
    }

    public void remove(Entity entity) {
        byId.remove(entity.id);
        forgetViews();
    }

    void forgetViews() {
        orders.clear();
        scans.clear();
    }

    /** Returns a range of the matches. Equal keys must stand for the same order, and for the same filter. */
    public List<Entity> range(
            Object orderKey,
            Function<Collection<Entity>, List<Entity>> order,
            Object filterKey,
            Predicate<Entity> filter,
            long skip,
            long limit) {
        Scan scan = kept(
                scans,
                List.of(orderKey, filterKey),
                () -> new Scan(kept(orders, orderKey, () -> order.apply(all())).iterator()));
        while (scan.matches.size() - skip < limit && scan.rest.hasNext()) {
            Entity entity = scan.rest.next();
            if (filter.test(entity)) {
                scan.matches.add(entity);
            }
        }
        int from = (int) Math.min(skip, scan.matches.size());
        return List.copyOf(scan.matches.subList(from, from + (int) Math.min(limit, scan.matches.size() - from)));
    }

    private static <T> T kept(Map<Object, T> views, Object key, Supplier<T> make) {
        T view = views.computeIfAbsent(key, absent -> make.get());
        if (views.size() > VIEWS_KEPT) {
            views.remove(views.keySet().iterator().next());
        }
        return view;
    }

    private static final class Scan {
        final List<Entity> matches = new ArrayList<>();
        final Iterator<Entity> rest;

        Scan(Iterator<Entity> rest) {
            this.rest = rest;
        }
    }
}
