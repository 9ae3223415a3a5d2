package org.qelos4j.internal.sdk.entity.query;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.mapping.Times;
import org.qelos4j.sdk.QelosArgumentException;

/**
 * Checks the properties of a write against the blueprint, and refuses a value that Qelos would accept and then store as
 * something else. What Qelos refuses by itself is left to it.
 */
public record WriteCheck(Schema schema) {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");
    private static final Pattern WHOLE_MINUTE = Pattern.compile("[^:]+:[^:]+(:00(\\.0+)?)?");

    /** The properties to send for a new entity. */
    public Map<String, @Nullable Object> forCreate(Map<String, @Nullable Object> properties) {
        Map<String, @Nullable Object> given = new LinkedHashMap<>(properties);
        given.values().removeIf(value -> value == null);
        for (String name : schema.names()) {
            // Qelos takes a missing boolean for false, and fails on a missing time. It refuses other types by itself.
            boolean mishandled = List.of("boolean", "time").contains(schema.type(name));
            if (mishandled && schema.is(name, "required") && !given.containsKey(name)) {
                throw refusal(name, "is required. Give it a value");
            }
        }
        return forUpdate(given);
    }

    /** The properties to send as changes. */
    public Map<String, @Nullable Object> forUpdate(Map<String, @Nullable Object> properties) {
        Map<String, @Nullable Object> checked = new LinkedHashMap<>();
        properties.forEach((name, value) -> checked.put(name, property(name, value)));
        return checked;
    }

    private @Nullable Object property(String name, @Nullable Object value) {
        if (schema.isRead() && !schema.has(name)) {
            throw schema.lacks(name);
        }
        if (!schema.is(name, "multi")) {
            return item(name, value);
        }
        if (value == null) {
            return null;
        }
        if (!(value instanceof List<?> items)) {
            throw refusal(name, "is a list, which Qelos would erase if it were given one value. Pass a list");
        }
        List<@Nullable Object> checked = new ArrayList<>();
        items.forEach(item -> checked.add(item(name, item)));
        return checked;
    }

    private @Nullable Object item(String name, @Nullable Object value) {
        if (value == null) {
            if (schema.allowsNull(name)) {
                return null;
            }
            throw refusal(
                    name,
                    "cannot be null, because Qelos has no way to clear it. Leave it out to keep its"
                            + " value, or store one that means none to your app");
        }
        return switch (schema.type(name)) {
            case "number" -> number(name, value);
            case "boolean" -> truth(name, value);
            case "datetime" -> moment(name, value);
            case "date" -> text(name, value, "a date");
            case "time" -> time(name, value);
            default -> withExactNumbers(name, value);
        };
    }

    private static Number number(String name, Object value) {
        String text = value instanceof Number || value instanceof String
                ? value.toString().strip()
                : "";
        if (!DECIMAL.matcher(text).matches()) {
            throw refusal(name, "takes a finite number");
        }
        BigDecimal exact = new BigDecimal(text);
        double stored = exact.doubleValue();
        if (!(value instanceof Double)
                && (Double.isInfinite(stored) || BigDecimal.valueOf(stored).compareTo(exact) != 0)) {
            throw refusal(name, "has more digits than Qelos keeps, which is about 15. Round it, or store it as text");
        }
        return value instanceof Number given ? given : exact;
    }

    private static Object withExactNumbers(String name, Object value) {
        if (value instanceof Number) {
            return number(name, value);
        }
        if (value instanceof Map<?, ?> map) {
            withExactNumbers(name, new ArrayList<>(map.values()));
        } else if (value instanceof List<?> list) {
            list.stream().filter(inner -> inner != null).forEach(inner -> withExactNumbers(name, inner));
        }
        return value;
    }

    private static Boolean truth(String name, Object value) {
        return switch (value.toString()) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw refusal(name, "takes true or false");
        };
    }

    /** Sent with its offset, since Qelos would read a moment without one in the zone of its server. */
    private static String moment(String name, Object value) {
        try {
            Instant instant = value instanceof Long || value instanceof Integer
                    ? Instant.ofEpochMilli(((Number) value).longValue())
                    : Times.moment(text(name, value, "an instant")).toInstant();
            return instant.truncatedTo(ChronoUnit.MILLIS).toString();
        } catch (DateTimeException e) {
            throw refusal(name, "takes an instant or an ISO date");
        }
    }

    private static String time(String name, Object value) {
        String text = text(name, value, "a time such as 09:30");
        if (!WHOLE_MINUTE.matcher(text).matches()) {
            throw refusal(name, "takes a time in whole minutes, such as 09:30, because Qelos cuts off seconds");
        }
        return text;
    }

    private static String text(String name, Object value, String wanted) {
        if (value instanceof String text) {
            return text;
        }
        throw refusal(name, "takes " + wanted);
    }

    private static QelosArgumentException refusal(String name, String reason) {
        return new QelosArgumentException("The property \"" + name + "\" " + reason);
    }
}
