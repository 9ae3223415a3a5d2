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
 * id that is empty, {@code .}, {@code ..} or {@code all}, and a value that Qelos would store as something else. If only
 * Qelos's reply shows that, the call throws a {@link QelosException} with the code {@code STORED_OTHERWISE}.
 *
 * <p>A caller with no active workspace gets a {@link QelosAccessException} with the code {@code WORKSPACE_REQUIRED} from
 * a blueprint that is scoped to workspaces. Qelos hides the scope, so the SDK learns it from what the caller may read.
 * It cannot for a blueprint that they may read across the tenant, or not at all: require a workspace before writing to
 * such a blueprint if it is scoped to workspaces.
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
     * Makes an entity. Null properties and empty objects are left out, and a datetime keeps whole milliseconds. The
     * blueprint's {@code updateMapping} runs on this and every other write; the result has what it computed.
     *
     * @throws QelosArgumentException if the blueprint lacks a property, or Qelos would store a value as another
     * @throws QelosValidationException if Qelos refuses the data
     */
    Entity<T> create(T data);

    /**
     * Makes an entity for another user or workspace. Qelos does not check that they exist.
     *
     * @throws QelosAccessException if the caller is no tenant admin
     */
    Entity<T> create(T data, Owner owner);

    /**
     * Merges data into an entity. Properties that are null in a record or bean stay as they are.
     *
     * <p>Qelos rewrites the whole entity, so of two simultaneous updates one can be lost, even if they change different
     * properties.
     */
    Entity<T> update(String id, T data);

    /**
     * Merges some properties into an entity, as {@link #update(String, Object)} does. A null erases a list. It is refused
     * for other properties, because Qelos cannot clear them.
     */
    Entity<T> update(String id, Map<String, ?> changes);

    /** Changes one property. For a list, use {@link #update(String, Map)}. */
    <V> Entity<T> update(String id, Property<T, V> property, V value);

    /**
     * Gives an entity to another user, workspace or both. Qelos does not check that they exist.
     *
     * @throws QelosAccessException if the caller is no tenant admin
     */
    default Entity<T> move(String id, Owner owner) {
        throw new UnsupportedOperationException("move");
    }

    /**
     * Deletes one entity.
     *
     * @throws QelosNotFoundException if there is none that the caller may see
     */
    void remove(String id);

    /**
     * The entities of this blueprint that another points to, which was listed with {@link Query#populate()}. Those that
     * are gone, or that the caller may not see, are left out. It makes a call only for ids that Qelos did not populate.
     *
     * @param relation the property of {@code source} that points here
     */
    List<Entity<T>> relatedTo(Entity<?> source, String relation);
}
