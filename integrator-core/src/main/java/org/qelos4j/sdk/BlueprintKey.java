package org.qelos4j.sdk;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A blueprint's key, tied to the type that its entities are read into.
 *
 * @param <T> a record or bean
 */
public final class BlueprintKey<T> {
    private final String key;
    private final Class<T> type;

    private BlueprintKey(String key, Class<T> type) {
        this.key = Objects.requireNonNull(key, "key");
        this.type = Objects.requireNonNull(type, "type");
    }

    public static <T> BlueprintKey<T> of(String key, Class<T> type) {
        return new BlueprintKey<>(key, type);
    }

    public String key() {
        return key;
    }

    public Class<T> type() {
        return type;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BlueprintKey<?> that && key.equals(that.key) && type.equals(that.type);
    }

    @Override
    public int hashCode() {
        return Objects.hash(key, type);
    }

    @Override
    public String toString() {
        return key;
    }
}
