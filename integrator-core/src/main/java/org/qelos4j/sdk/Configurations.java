package org.qelos4j.sdk;

import java.util.Map;
import java.util.Optional;
import org.qelos4j.model.Configuration;

/**
 * The settings that the tenant keeps in Qelos.
 *
 * <p>Apps do not implement this interface: later versions add methods.
 */
public interface Configurations {
    /** The app's own: its name, logo, language and colours. */
    Configuration app();

    Optional<Configuration> find(String key);

    /** A configuration's settings, read into a record or bean. */
    <T> Optional<T> find(String key, Class<T> type);

    /** Changes some settings, which only a tenant admin may do. */
    Configuration update(String key, Map<String, ?> settings);
}
