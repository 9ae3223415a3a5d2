package org.qelos4j.sdk;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qelos4j.model.Blueprint;

/**
 * The tenant's data types. Any signed-in user may read them, and only a tenant admin may change them.
 *
 * <p>Apps do not implement this interface: later versions add methods.
 */
public interface Blueprints {
    List<Blueprint> list();

    Optional<Blueprint> find(String key);

    /** Makes a blueprint from the fields of a {@code *.blueprint.json} file. */
    Blueprint create(Map<String, ?> definition);

    /** Replaces the given fields, each as a whole. */
    Blueprint update(String key, Map<String, ?> changes);

    void remove(String key);
}
