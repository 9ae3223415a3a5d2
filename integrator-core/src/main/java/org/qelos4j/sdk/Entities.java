package org.qelos4j.sdk;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.qelos4j.model.Entity;

/**
 * The entities of one blueprint. Calls act in the credential's workspace; a tenant admin reaches every workspace.
 *
 * <p>A query that Qelos would answer wrongly is translated, or refused with a {@link QelosArgumentException}. So is an
 * id that is empty, {@code .}, {@code ..} or {@code all}.
 *
 * <p>Apps do not implement this interface: later versions add methods.
 *
 * @param <T> the type that properties are read into and written from
 */
public interface Entities<T> {
    /** Every entity, in one reply. Prefer {@link #stream()} if there can be many. */
    List<Entity<T>> list();

    List<Entity<T>> list(Query query);

    /** Every entity, as {@link #stream(Query)} gives them. */
    Stream<Entity<T>> stream();

    /**
     * The matches, fetched a page at a time as the stream is consumed. It holds no connection between pages.
     *
     * <p>Without a sort they come in order of id, and each that exists throughout comes exactly once, whatever is
     * written meanwhile. With a sort, such writes can shift an entity across the edge of a page.
     */
    Stream<Entity<T>> stream(Query query);

    long count();

    /** How many entities match. The query's limit and page are ignored. */
    long count(Query query);

    /** The total of a number property over the matches. The query's limit and page are ignored. */
    double sum(String property, Query query);

    double sum(Property<T, ? extends Number> property, Query query);

    /** That total for each value of another property, as text. Entities without a value are under empty text. */
    Map<String, Double> sumBy(String property, String groupBy, Query query);

    Map<String, Double> sumBy(Property<T, ? extends Number> property, Property<T, ?> groupBy, Query query);

    /**
     * The entity, or empty if there is none that the caller may see.
     *
     * @throws QelosNotFoundException if there is no such blueprint
     */
    Optional<Entity<T>> find(String id);

    /**
     * Makes an entity. Null properties are left out, and Qelos drops those that the blueprint does not have.
     *
     * @throws QelosValidationException if Qelos refuses the data
     */
    Entity<T> create(T data);

    /**
     * Makes an entity for another user or workspace, which only a tenant admin may do.
     *
     * @throws QelosAccessException if Qelos made it for the caller instead; the message has its id
     */
    Entity<T> create(T data, Owner owner);

    /** Merges data into an entity. Properties that are null in a record or bean stay as they are. */
    Entity<T> update(String id, T data);

    /** Merges some properties into an entity. A null clears a number, date or datetime; Qelos refuses others. */
    Entity<T> update(String id, Map<String, ?> changes);

    /** Changes one property. For a list, use {@link #update(String, Map)}. */
    <V> Entity<T> update(String id, Property<T, V> property, V value);

    /**
     * Deletes one entity.
     *
     * @throws QelosNotFoundException if there is none that the caller may see
     */
    void remove(String id);

    /**
     * The entities of this blueprint that came inside another, which was listed with {@link Query#populate()}. This
     * makes no call.
     *
     * @param relation the property of {@code source} that points here
     */
    List<Entity<T>> relatedTo(Entity<?> source, String relation);
}
