package org.qelos4j.model;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Settings that the tenant keeps in Qelos under one key. */
public final class Configuration extends QelosModel {
    private final String key;

    private Configuration(Map<String, ?> fields) {
        super(fields);
        this.key = requiredText("key");
    }

    /**
     * Makes a configuration from its JSON fields.
     *
     * @throws IllegalArgumentException if there is no {@code key}
     */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Configuration fromMap(Map<String, ?> fields) {
        return new Configuration(fields);
    }

    public String key() {
        return key;
    }

    /** The settings. */
    public Map<String, @Nullable Object> metadata() {
        return object("metadata");
    }

    @Override
    public String toString() {
        return "Configuration[" + key + "]";
    }
}
