package org.qelos4j.model;

import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable JSON object under the names that Qelos uses. It keeps fields that have no accessor.
 *
 * <p>A model serializes as {@link #toMap()}, so a host's naming strategy does not change it.
 */
public abstract class QelosModel {
    private final Map<String, @Nullable Object> fields;

    QelosModel(Map<String, ?> fields) {
        this.fields = frozen(fields);
    }

    /** Every field, as unmodifiable maps and lists of strings, numbers, booleans and nulls. */
    @JsonValue
    public Map<String, @Nullable Object> toMap() {
        return fields;
    }

    /** One field by its JSON name, or empty if it is absent or null. */
    public final Optional<Object> field(String name) {
        return Optional.ofNullable(fields.get(name));
    }

    final Optional<String> text(String name) {
        return fields.get(name) instanceof String text ? Optional.of(text) : Optional.empty();
    }

    final String requiredText(String name) {
        return text(name)
                .filter(text -> !text.isEmpty())
                .orElseThrow(() -> new IllegalArgumentException(
                        getClass().getSimpleName() + " needs the text field \"" + name + "\""));
    }

    final BigDecimal requiredDecimal(String name) {
        if (fields.get(name) instanceof Number number) {
            // Through text, so that 19.9 does not become the double's 19.89999...
            return new BigDecimal(number.toString());
        }
        throw new IllegalArgumentException(getClass().getSimpleName() + " needs the number \"" + name + "\"");
    }

    final <E extends Enum<E>> Optional<E> constant(String name, Class<E> type) {
        return text(name)
                .flatMap(text -> Stream.of(type.getEnumConstants())
                        .filter(constant -> constant.name().equalsIgnoreCase(text))
                        .findFirst());
    }

    final <E extends Enum<E>> E requiredConstant(String name, Class<E> type) {
        return constant(name, type)
                .orElseThrow(() -> new IllegalArgumentException(
                        getClass().getSimpleName() + " needs a known value for \"" + name + "\""));
    }

    final Instant requiredTime(String name) {
        try {
            return Instant.parse(requiredText(name));
        } catch (DateTimeException e) {
            throw new IllegalArgumentException(getClass().getSimpleName() + " needs the time \"" + name + "\"");
        }
    }

    final List<String> texts(String name) {
        return fields.get(name) instanceof List<?> list
                ? list.stream()
                        .filter(String.class::isInstance)
                        .map(String.class::cast)
                        .toList()
                : List.of();
    }

    @SuppressWarnings("unchecked") // frozen() makes every nested map with text keys
    final Map<String, @Nullable Object> object(String name) {
        return fields.get(name) instanceof Map<?, ?> map ? (Map<String, @Nullable Object>) map : Map.of();
    }

    private static Map<String, @Nullable Object> frozen(Map<?, ?> map) {
        Map<String, @Nullable Object> copy = new LinkedHashMap<>();
        map.forEach((name, value) -> copy.put(String.valueOf(name), frozenValue(value)));
        return Collections.unmodifiableMap(copy);
    }

    private static @Nullable Object frozenValue(@Nullable Object value) {
        if (value instanceof QelosModel model) {
            return model.fields;
        }
        if (value instanceof Map<?, ?> map) {
            return frozen(map);
        }
        if (value instanceof Collection<?> items) {
            List<@Nullable Object> copy = new ArrayList<>(items.size());
            items.forEach(item -> copy.add(frozenValue(item)));
            return Collections.unmodifiableList(copy);
        }
        return value;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof QelosModel model && getClass() == model.getClass() && fields.equals(model.fields);
    }

    @Override
    public final int hashCode() {
        return fields.hashCode();
    }

    /** The type and id alone, so that logging a model logs no personal data. */
    @Override
    public String toString() {
        return getClass().getSimpleName() + "[" + text("_id").orElse("") + "]";
    }
}
