package org.qelos4j.internal.mapping;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.json.Json;
import org.qelos4j.sdk.QelosArgumentException;
import org.qelos4j.sdk.QelosException;

/** Converts between parsed JSON and an app's own types, and fails with the SDK's exceptions. */
public final class Mapping {
    /** What the constant for an unknown value is written as, so that it can be found before anything is sent. */
    public static final String UNKNOWN_CONSTANT = "unknown-" + UUID.randomUUID();

    private Mapping() {}

    /**
     * Reads a parsed value into a type.
     *
     * @param what names the value in an error
     */
    public static <T> T read(@Nullable Object json, Class<T> type, String what) {
        if (json == null) {
            throw unreadable(what + " is empty or is not JSON");
        }
        try {
            return Json.CODEC.convert(json, type);
        } catch (IllegalArgumentException e) {
            throw unreadable(what + " cannot be read as " + type.getSimpleName() + ": " + e.getMessage());
        }
    }

    public static <T> List<T> readList(@Nullable Object json, Class<T> type, String what) {
        if (!(json instanceof List<?> items)) {
            throw unreadable(what + " is not a list");
        }
        return items.stream().map(item -> read(item, type, what)).toList();
    }

    /** The value as maps, lists, text, numbers and booleans. Null components of records and beans are left out. */
    public static @Nullable Object plain(Object value) {
        Object plain = convert(value);
        refuseUnknown(plain, "The value");
        return plain;
    }

    /**
     * The properties of a record, bean or map.
     *
     * @param merged whether Qelos keeps the old value of a property that is left out
     */
    public static Map<String, @Nullable Object> properties(Object data, boolean merged) {
        if (!(convert(data) instanceof Map<?, ?> map)) {
            throw new QelosArgumentException(
                    "Expected a record, bean or map, not a " + data.getClass().getSimpleName());
        }
        Map<String, @Nullable Object> properties = new LinkedHashMap<>(Json.object(map));
        if (merged) {
            properties.values().removeIf(UNKNOWN_CONSTANT::equals);
        }
        properties.forEach((name, value) -> refuseUnknown(value, "\"" + name + "\""));
        return properties;
    }

    public static byte[] bytes(Object value) {
        return Json.CODEC.write(plain(value));
    }

    private static @Nullable Object convert(Object value) {
        try {
            return Json.CODEC.convert(Objects.requireNonNull(value, "data"), Object.class);
        } catch (IllegalArgumentException e) {
            throw new QelosArgumentException(
                    "A " + value.getClass().getSimpleName() + " cannot be written as JSON: " + e.getMessage());
        }
    }

    private static void refuseUnknown(@Nullable Object value, String what) {
        if (UNKNOWN_CONSTANT.equals(value)) {
            throw new QelosArgumentException(what + " holds the enum constant for an unknown value, and sending it"
                    + " would lose the real one. Use the value from the entity's metadata(), or add it to the enum");
        } else if (value instanceof Map<?, ?> map) {
            map.values().forEach(inner -> refuseUnknown(inner, what));
        } else if (value instanceof List<?> list) {
            list.forEach(inner -> refuseUnknown(inner, what));
        }
    }

    private static QelosException unreadable(String message) {
        return new QelosException(200, "UNREADABLE_REPLY", message, null);
    }
}
