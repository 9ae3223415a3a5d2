package org.qelos4j.internal.sdk.ai;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.mapping.Mapping;
import org.qelos4j.sdk.QelosArgumentException;
import org.qelos4j.sdk.QelosName;

/** Describes a record in JSON Schema, under the names that the SDK's mapper reads. */
final class RecordSchema {
    private static final Set<Class<?>> INTEGERS = Set.of(
            byte.class,
            short.class,
            int.class,
            long.class,
            Byte.class,
            Short.class,
            Integer.class,
            Long.class,
            BigInteger.class);
    private static final Set<Class<?>> FRACTIONS =
            Set.of(float.class, double.class, Float.class, Double.class, BigDecimal.class);
    private static final Set<Class<?>> TEXTS = Set.of(String.class, URI.class, UUID.class);
    private static final Map<Class<?>, String> TIMES = Map.of(
            Instant.class, "date-time",
            OffsetDateTime.class, "date-time",
            ZonedDateTime.class, "date-time",
            LocalDateTime.class, "date-time",
            LocalDate.class, "date",
            Duration.class, "duration");

    private final Set<Class<?>> enclosing = new HashSet<>();

    private RecordSchema() {}

    static Map<String, Object> of(Class<?> record) {
        return new RecordSchema().ofRecord(record);
    }

    private Map<String, Object> ofRecord(Class<?> record) {
        if (!record.isRecord() || !enclosing.add(record)) {
            throw unsupported(record.getSimpleName() + ", which contains itself or is no record");
        }
        Map<String, Object> properties = new LinkedHashMap<>();
        List<String> required = new ArrayList<>();
        for (RecordComponent component : record.getRecordComponents()) {
            Map<String, Object> property = new LinkedHashMap<>(ofType(component.getGenericType()));
            JsonPropertyDescription description = component.getAccessor().getAnnotation(JsonPropertyDescription.class);
            if (description != null) {
                property.put("description", description.value());
            }
            properties.put(name(component), property);
            if (!isNullable(component)) {
                required.add(name(component));
            }
        }
        enclosing.remove(record);
        return Map.of("type", "object", "properties", properties, "required", required);
    }

    private Map<String, Object> ofType(Type type) {
        if (type instanceof ParameterizedType generic && generic.getRawType() instanceof Class<?> raw) {
            Type[] arguments = generic.getActualTypeArguments();
            if (Collection.class.isAssignableFrom(raw) && arguments.length == 1) {
                return Map.of("type", "array", "items", ofType(arguments[0]));
            } else if (raw == Map.class && arguments[0] == String.class) {
                return Map.of(
                        "type",
                        "object",
                        "additionalProperties",
                        arguments[1] == Object.class ? true : ofType(arguments[1]));
            }
        } else if (type instanceof Class<?> plain) {
            return ofClass(plain);
        }
        throw unsupported(type.getTypeName());
    }

    private Map<String, Object> ofClass(Class<?> type) {
        String format = TIMES.get(type);
        if (format != null) {
            return Map.of("type", "string", "format", format);
        } else if (type == LocalTime.class) {
            // JSON Schema's own format for a time has an offset.
            return Map.of("type", "string", "pattern", "^\\d\\d:\\d\\d$");
        } else if (TEXTS.contains(type)) {
            return Map.of("type", "string");
        } else if (type == boolean.class || type == Boolean.class) {
            return Map.of("type", "boolean");
        } else if (INTEGERS.contains(type) || FRACTIONS.contains(type)) {
            return Map.of("type", INTEGERS.contains(type) ? "integer" : "number");
        } else if (type.isEnum()) {
            return Map.of("type", "string", "enum", constants(type));
        } else if (type.isArray()) {
            return Map.of("type", "array", "items", ofClass(type.getComponentType()));
        } else if (type.isRecord()) {
            return ofRecord(type);
        }
        throw unsupported(type.getName());
    }

    private static List<String> constants(Class<?> type) {
        return Stream.of(type.getEnumConstants())
                .map(constant -> Json.CODEC.convert(constant, String.class))
                .filter(text -> !text.equals(Mapping.UNKNOWN_CONSTANT))
                .toList();
    }

    private static String name(RecordComponent component) {
        QelosName ours = component.getAnnotation(QelosName.class);
        JsonProperty jacksons = component.getAccessor().getAnnotation(JsonProperty.class);
        if (ours != null) {
            return ours.value();
        }
        return jacksons == null || jacksons.value().isEmpty() ? component.getName() : jacksons.value();
    }

    /** By its simple name, since each framework has its own. */
    private static boolean isNullable(RecordComponent component) {
        return Stream.of(component.getAnnotatedType(), component.getAccessor())
                .flatMap(element -> Stream.of(element.getAnnotations()))
                .anyMatch(annotation ->
                        annotation.annotationType().getSimpleName().equals("Nullable"));
    }

    private static QelosArgumentException unsupported(String what) {
        return new QelosArgumentException("A tool's record cannot be described with " + what
                + ". Use text, numbers, booleans, times, enums, lists, maps and records, or give a schema");
    }
}
