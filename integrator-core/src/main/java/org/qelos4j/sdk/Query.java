package org.qelos4j.sdk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Which entities to read, and in what order. Immutable: each method returns a new query. An entity has to meet every
 * condition. The query is checked against the blueprint when it is used.
 */
public final class Query {
    private static final Query ALL = new Query(List.of(), null, List.of(), 0, 1, false);

    /** Literal text to look for in any of some properties. */
    public record Search(String text, List<Property<?, ?>> properties) {
        public Search {
            properties = List.copyOf(properties);
        }
    }

    /** One key of the order. */
    public record Sort(Property<?, ?> property, boolean descending) {}

    private final List<Condition> conditions;
    private final @Nullable Search search;
    private final List<Sort> sorts;
    private final int limit;
    private final int page;
    private final boolean populated;

    private Query(
            List<Condition> conditions,
            @Nullable Search search,
            List<Sort> sorts,
            int limit,
            int page,
            boolean populated) {
        this.conditions = conditions;
        this.search = search;
        this.sorts = sorts;
        this.limit = limit;
        this.page = page;
        this.populated = populated;
    }

    /** The query with no conditions. */
    public static Query all() {
        return ALL;
    }

    /** Entities whose property has this value. */
    public static Query where(String property, Object value) {
        return ALL.and(property, value);
    }

    public static <V> Query where(Property<?, V> property, V value) {
        return ALL.and(property, value);
    }

    /** Entities that meet a condition, such as {@code Property.of("price").atLeast(5)}. */
    public static Query where(Condition condition) {
        return ALL.and(condition);
    }

    public Query and(String property, Object value) {
        return and(Property.of(property).is(value));
    }

    public <V> Query and(Property<?, V> property, V value) {
        return and(property.is(value));
    }

    public Query and(Condition condition) {
        return new Query(plus(conditions, condition), search, sorts, limit, page, populated);
    }

    /**
     * Keeps the entities that have this text in one of these properties, in any letter case. It is literal text, not a
     * pattern, and empty text keeps all. This replaces an earlier search.
     */
    public Query search(String text, String... properties) {
        return search(text, Arrays.stream(properties).map(Property::of).toArray(Property<?, ?>[]::new));
    }

    public Query search(String text, Property<?, ?>... properties) {
        if (properties.length == 0) {
            throw new QelosArgumentException("A search needs at least one property to look in");
        }
        Search wanted = text.isEmpty() ? null : new Search(text, List.of(properties));
        return new Query(conditions, wanted, sorts, limit, page, populated);
    }

    /** Sorts by a property. Each further sort breaks the ties of those before it. */
    public Query sortAscending(String property) {
        return sortAscending(Property.of(property));
    }

    public Query sortAscending(Property<?, ?> property) {
        return new Query(conditions, search, plus(sorts, new Sort(property, false)), limit, page, populated);
    }

    public Query sortDescending(String property) {
        return sortDescending(Property.of(property));
    }

    public Query sortDescending(Property<?, ?> property) {
        return new Query(conditions, search, plus(sorts, new Sort(property, true)), limit, page, populated);
    }

    /** Reads at most this many entities, from 1. It is also the size of a page. */
    public Query limit(int limit) {
        return new Query(conditions, search, sorts, fromOne("limit", limit), page, populated);
    }

    /** Reads this page, from 1. It needs a {@link #limit(int)}. */
    public Query page(int page) {
        return new Query(conditions, search, sorts, limit, fromOne("page", page), populated);
    }

    /**
     * Has Qelos put the user, the workspace and related entities in place of their ids, with a second call for each
     * page. An id that it cannot resolve stays. So do all ids in a blueprint with a list of relations, where Qelos cannot
     * populate. A record's text properties get the ids either way; see {@link Entities#relatedTo}.
     */
    public Query populate() {
        return new Query(conditions, search, sorts, limit, page, true);
    }

    public List<Condition> conditions() {
        return conditions;
    }

    public Optional<Search> search() {
        return Optional.ofNullable(search);
    }

    public List<Sort> sorts() {
        return sorts;
    }

    public OptionalInt limit() {
        return limit == 0 ? OptionalInt.empty() : OptionalInt.of(limit);
    }

    public int page() {
        return page;
    }

    public boolean isPopulated() {
        return populated;
    }

    private static int fromOne(String name, int number) {
        if (number < 1) {
            throw new QelosArgumentException("A query's " + name + " is 1 or more, not " + number);
        }
        return number;
    }

    private static <E> List<E> plus(List<E> list, E last) {
        List<E> longer = new ArrayList<>(list);
        longer.add(last);
        return List.copyOf(longer);
    }

    private List<Object> parts() {
        return List.of(conditions, search(), sorts, limit, page, populated);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Query that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return Objects.hashCode(parts());
    }

    @Override
    public String toString() {
        return "Query[where=" + conditions + ", search=" + search + ", sort=" + sorts + ", limit=" + limit + ", page="
                + page + ", populated=" + populated + "]";
    }
}
