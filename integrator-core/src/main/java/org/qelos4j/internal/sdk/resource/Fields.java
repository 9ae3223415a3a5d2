package org.qelos4j.internal.sdk.resource;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.client.Errors;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.mapping.Mapping;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.sdk.QelosArgumentException;

/** Checks the fields of a write before it is sent, and against its reply. Qelos drops or converts them in silence. */
final class Fields {
    /** What Qelos adds to the things it stores. It comes back when a caller edits a model's map. */
    private static final Set<String> BOOKKEEPING = Set.of("_id", "__v", "tenant", "created", "updated");

    private Fields() {}

    /** A changeable copy as plain JSON data. */
    static Map<String, @Nullable Object> copy(Map<String, ?> fields) {
        return new LinkedHashMap<>(Json.object(Mapping.plain(fields)));
    }

    static Map<String, @Nullable Object> withoutBookkeeping(Map<String, ?> fields) {
        Map<String, @Nullable Object> copy = copy(fields);
        copy.keySet().removeAll(BOOKKEEPING);
        return copy;
    }

    static void requireKnown(String owner, Map<String, @Nullable Object> fields, List<String> known) {
        fields.forEach((name, value) -> {
            if (value != null && !known.contains(name) && !BOOKKEEPING.contains(name)) {
                throw new QelosArgumentException("Qelos would drop \"" + name + "\" from " + owner
                        + ". Leave it out; the fields are " + String.join(", ", known));
            }
        });
    }

    static String text(String what, @Nullable Object value) {
        if (value instanceof String text && !text.isEmpty()) {
            return text;
        }
        throw new QelosArgumentException(what + " has to be text that is not empty");
    }

    static void requireTextOrNull(String what, @Nullable Object value) {
        if (value != null && !(value instanceof String)) {
            throw new QelosArgumentException(what + " has to be text");
        }
    }

    static List<String> texts(String what, @Nullable Object value) {
        if (!(value instanceof List<?> items)) {
            throw new QelosArgumentException(what + " have to be a list");
        }
        return items.stream()
                .map(item -> text("Each of " + decapitalized(what), item))
                .toList();
    }

    static List<Map<String, @Nullable Object>> objects(String what, @Nullable Object value) {
        if (value instanceof List<?> items && items.stream().allMatch(Map.class::isInstance)) {
            return Json.objects(items);
        }
        throw new QelosArgumentException(what + " have to be a list of objects");
    }

    /** Whether this is an object that holds nothing but objects like it. Qelos does not store those. */
    static boolean isHollow(@Nullable Object value) {
        return value instanceof Map<?, ?> map && map.values().stream().allMatch(Fields::isHollow);
    }

    /** Qelos holds every number as a double. */
    static void requireExactNumbers(String name, @Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            map.forEach((key, inner) -> requireExactNumbers(name + "." + key, inner));
        } else if (value instanceof List<?> items) {
            items.forEach(item -> requireExactNumbers(name, item));
        } else if (value instanceof Number number && !isExact(number)) {
            throw new QelosArgumentException("Qelos would store another number for \"" + name + "\". Send it as text");
        }
    }

    private static boolean isExact(Number number) {
        if (!Double.isFinite(number.doubleValue())) {
            return false;
        }
        return number instanceof Float
                || new BigDecimal(number.toString()).compareTo(BigDecimal.valueOf(number.doubleValue())) == 0;
    }

    /** Throws unless the reply to a write holds all that was sent. */
    static void requireStored(Call call, Map<String, @Nullable Object> sent, Map<String, @Nullable Object> stored) {
        List<String> changed = new ArrayList<>();
        sent.forEach((name, value) -> {
            if (!holds(stored.get(name), value)) {
                changed.add("\"" + name + "\"");
            }
        });
        if (!changed.isEmpty()) {
            throw Errors.storedOtherwise(
                    call, "dropped or changed " + String.join(", ", changed) + ". The other fields are stored as sent");
        }
    }

    /** Whether a stored value says all that the sent one does. Qelos may add defaults, and leave out what is empty. */
    private static boolean holds(@Nullable Object stored, @Nullable Object sent) {
        if (sent instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .allMatch(field -> "_id".equals(field.getKey())
                            || holds(Json.object(stored).get(String.valueOf(field.getKey())), field.getValue()));
        } else if (stored instanceof List<?> kept && sent != null) {
            List<?> items = sent instanceof List<?> list ? list : List.of(sent);
            return kept.size() == items.size()
                    && IntStream.range(0, items.size()).allMatch(i -> holds(kept.get(i), items.get(i)));
        } else if (stored instanceof Number kept && sent instanceof Number number) {
            return kept.doubleValue() == Double.parseDouble(number.toString());
        }
        return Objects.equals(stored, sent) || (isBlank(stored) && isBlank(sent));
    }

    private static boolean isBlank(@Nullable Object value) {
        return value == null || value.equals("") || value.equals(false) || value.equals(List.of());
    }

    private static String decapitalized(String text) {
        return Character.toLowerCase(text.charAt(0)) + text.substring(1);
    }
}
