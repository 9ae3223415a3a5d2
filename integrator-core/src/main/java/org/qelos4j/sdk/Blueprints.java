package org.qelos4j.sdk;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qelos4j.model.Blueprint;

/**
 * The tenant's data types. Any signed-in user may read them, and only a tenant admin may change them.
 *
 * <p>In a write, a property with no {@code title} gets its key as one. A {@link QelosArgumentException} refuses a
 * property with no {@code type}, any field that Qelos would drop, and the {@code entityIdentifierMechanism}
 * {@code guid}, with which Qelos cannot create entities.
 *
 * <p>Apps do not implement this interface: later versions add methods.
 */
public interface Blueprints {
    /** Every blueprint. */
    List<Blueprint> list();

    /** The blueprint, or empty if there is none. */
    Optional<Blueprint> find(String key);

    /**
     * Makes a blueprint from the fields of a {@code *.blueprint.json} file. Its {@code name} defaults to its
     * {@code identifier}. Without a {@code permissionScope}, all workspaces share its entities.
     */
    Blueprint create(Map<String, ?> definition);

    /**
     * Replaces the given fields, each as a whole. The {@code identifier} cannot change.
     *
     * @throws QelosNotFoundException if there is no such blueprint
     */
    Blueprint update(String key, Map<String, ?> changes);

    /**
     * Deletes a blueprint. Qelos can go on accepting entities for it from its cache, for up to 100 minutes.
     *
     * @throws QelosNotFoundException if there is no such blueprint
     * @throws QelosValidationException if it still has entities
     */
    void remove(String key);
}
