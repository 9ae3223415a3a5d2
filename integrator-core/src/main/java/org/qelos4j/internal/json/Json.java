package org.qelos4j.internal.json;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** JSON as plain maps and lists. */
public final class Json {
    public static final Codec CODEC = Codec.load();

    private Json() {}

    /** The value, or null if the bytes are not JSON. The parser's message is dropped because it quotes the input. */
    public static @Nullable Object parse(byte[] json) {
        return CODEC.parse(json);
    }

    public static byte[] write(Map<String, ?> object) {
        return CODEC.write(object);
    }

    /** A parsed value as an object; empty if it is anything else. */
    @SuppressWarnings("unchecked") // JSON keys are text
    public static Map<String, @Nullable Object> object(@Nullable Object value) {
        return value instanceof Map<?, ?> map ? (Map<String, @Nullable Object>) map : Map.of();
    }

    /** The objects in a parsed array; none if it is anything else. */
    public static List<Map<String, @Nullable Object>> objects(@Nullable Object value) {
        return value instanceof List<?> list
                ? list.stream().filter(Objects::nonNull).map(Json::object).toList()
                : List.of();
    }
}
