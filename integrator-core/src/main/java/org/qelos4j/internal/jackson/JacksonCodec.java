package org.qelos4j.internal.jackson;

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
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.json.Codec;
import org.qelos4j.internal.json.Json;
import org.qelos4j.sdk.QelosName;

/** Converts on a mapper of our own. Jackson's messages quote values, so errors name only the place and the type. */
public final class JacksonCodec implements Codec {
    private static final JsonMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    // The size of a reply is already capped, and one long text may fill it.
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxStringLength(Integer.MAX_VALUE)
                            .build())
                    .build())
            .annotationIntrospector(new Names())
            .addModule(TimeTypes.module())
            .addModule(Enums.module())
            .addHandler(new RelationAsId())
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES, DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .disable(SerializationFeature.FAIL_ON_EMPTY_BEANS, SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .build();

    private static final ObjectReader PARSER =
            MAPPER.readerFor(Object.class).with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    @Override
    public @Nullable Object parse(byte[] json) {
        try {
            return PARSER.readValue(json);
        } catch (IOException notJson) {
            return null;
        }
    }

    @Override
    public byte[] write(@Nullable Object value) {
        try {
            return MAPPER.writeValueAsBytes(value);
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException("it is not plain JSON data", e);
        }
    }

    @Override
    public <T> T convert(Object value, Class<T> type) {
        try {
            return MAPPER.convertValue(value, type);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(reason(e));
        }
    }

    private static String reason(IllegalArgumentException failure) {
        if (!(failure.getCause() instanceof JsonMappingException cause)) {
            return "it does not fit";
        }
        String path = cause.getPath().stream()
                .map(step -> Objects.requireNonNullElse(step.getFieldName(), String.valueOf(step.getIndex())))
                .collect(Collectors.joining("."));
        String place = path.isEmpty() ? "it" : "\"" + path + "\"";
        if (cause instanceof InvalidDefinitionException definition) {
            return definition.getOriginalMessage();
        } else if (cause instanceof ValueInstantiationException && cause.getCause() != null) {
            return "the constructor of " + place + " threw " + cause.getCause();
        } else if (cause instanceof MismatchedInputException mismatch && mismatch.getTargetType() != null) {
            return place + " does not fit " + mismatch.getTargetType().getSimpleName();
        }
        return place + " does not fit";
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
