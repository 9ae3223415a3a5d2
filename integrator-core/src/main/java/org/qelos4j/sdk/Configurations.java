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

    /** The configuration, or empty if there is none. One that is not public is empty for all but tenant admins. */
    Optional<Configuration> find(String key);

    /** A configuration's settings, read into a record or bean. */
    <T> Optional<T> find(String key, Class<T> type);

    /**
     * Replaces the given settings, each as a whole, which only a tenant admin may do. Of two updates at once, one can
     * undo the other.
     *
     * @throws QelosNotFoundException if there is no such configuration
     * @throws QelosArgumentException for what Qelos would drop or round: an empty object, a number that a double cannot
     *     hold, and {@code websiteUrls} unless it is the app's and has a host in it
     */
    Configuration update(String key, Map<String, ?> settings);
}
