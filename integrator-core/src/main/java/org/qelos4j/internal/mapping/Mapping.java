package org.qelos4j.internal.mapping;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.PropertyName;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.deser.DeserializationProblemHandler;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.ValueInstantiationException;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.json.Json;
import org.qelos4j.sdk.QelosArgumentException;
import org.qelos4j.sdk.QelosException;
import org.qelos4j.sdk.QelosName;

/** Converts on a mapper of our own. Jackson's messages quote values, so errors name only the place and the type. */
public final class Mapping {
    private static final JsonMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    // The size of a reply is already capped, and one long text may fill it.
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxStringLength(Integer.MAX_VALUE)
                            .build())
                    .build())
            .annotationIntrospector(new Names())
            .addModule(Times.module())
            .addModule(Enums.module())
            .addHandler(new RelationAsId())
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES, DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .disable(SerializationFeature.FAIL_ON_EMPTY_BEANS, SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .build();

    private static final ObjectReader PARSER =
            MAPPER.readerFor(Object.class).with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private Mapping() {}

    /** The value as maps and lists, or null if the bytes are not JSON. */
    public static @Nullable Object parse(byte[] json) {
        try {
            return PARSER.readValue(json);
        } catch (IOException notJson) {
            return null;
        }
    }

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
            return MAPPER.convertValue(json, type);
        } catch (IllegalArgumentException e) {
            throw unreadable(what + " cannot be read as " + type.getSimpleName() + reason(e));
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
            properties.values().removeIf(Enums::isUnknown);
        }
        properties.forEach((name, value) -> refuseUnknown(value, "\"" + name + "\""));
        return properties;
    }

    public static byte[] bytes(Object value) {
        try {
            return MAPPER.writeValueAsBytes(plain(value));
        } catch (JsonProcessingException e) {
            throw new QelosArgumentException("A " + value.getClass().getSimpleName() + " cannot be written as JSON");
        }
    }

    private static @Nullable Object convert(Object value) {
        try {
            return MAPPER.convertValue(Objects.requireNonNull(value, "data"), Object.class);
        } catch (IllegalArgumentException e) {
            throw new QelosArgumentException(
                    "A " + value.getClass().getSimpleName() + " cannot be written as JSON" + reason(e));
        }
    }

    private static void refuseUnknown(@Nullable Object value, String what) {
        if (Enums.isUnknown(value)) {
            throw new QelosArgumentException(what + " holds the enum constant for an unknown value, and sending it"
                    + " would lose the real one. Use the value from the entity's metadata(), or add it to the enum");
        } else if (value instanceof Map<?, ?> map) {
            map.values().forEach(inner -> refuseUnknown(inner, what));
        } else if (value instanceof List<?> list) {
            list.forEach(inner -> refuseUnknown(inner, what));
        }
    }

    private static String reason(IllegalArgumentException failure) {
        if (!(failure.getCause() instanceof JsonMappingException cause)) {
            return "";
        }
        String path = cause.getPath().stream()
                .map(step -> Objects.requireNonNullElse(step.getFieldName(), String.valueOf(step.getIndex())))
                .collect(Collectors.joining("."));
        String place = path.isEmpty() ? "it" : "\"" + path + "\"";
        if (cause instanceof InvalidDefinitionException definition) {
            return ": " + definition.getOriginalMessage();
        } else if (cause instanceof ValueInstantiationException && cause.getCause() != null) {
            return ": the constructor of " + place + " threw " + cause.getCause();
        } else if (cause instanceof MismatchedInputException mismatch && mismatch.getTargetType() != null) {
            return ": " + place + " does not fit " + mismatch.getTargetType().getSimpleName();
        }
        return ": " + place + " does not fit";
    }

    private static QelosException unreadable(String message) {
        return new QelosException(200, "UNREADABLE_REPLY", message, null);
    }

    private static final class Names extends JacksonAnnotationIntrospector {
        private static final long serialVersionUID = 1L;

        @Override
        public @Nullable PropertyName findNameForSerialization(Annotated member) {
            QelosName name = member.getAnnotation(QelosName.class);
            return name == null ? super.findNameForSerialization(member) : new PropertyName(name.value());
        }

        @Override
        public @Nullable PropertyName findNameForDeserialization(Annotated member) {
            QelosName name = member.getAnnotation(QelosName.class);
            return name == null ? super.findNameForDeserialization(member) : new PropertyName(name.value());
        }
    }

    /** Lets one record serve with and without populating. */
    private static final class RelationAsId extends DeserializationProblemHandler {
        @Override
        public Object handleUnexpectedToken(
                DeserializationContext context, JavaType target, JsonToken token, JsonParser parser, String message)
                throws IOException {
            if (target.hasRawClass(String.class) && token == JsonToken.START_OBJECT) {
                Map<String, @Nullable Object> related = Json.object(context.readValue(parser, Object.class));
                if (related.containsKey("blueprint") && related.get("identifier") instanceof String id) {
                    return id;
                }
            }
            return NOT_HANDLED;
        }
    }
}
