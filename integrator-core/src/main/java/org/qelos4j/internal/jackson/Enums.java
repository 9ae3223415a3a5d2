package org.qelos4j.internal.jackson;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import java.io.IOException;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.qelos4j.internal.mapping.Mapping;
import org.qelos4j.sdk.QelosName;
import org.qelos4j.sdk.UnknownValue;

/** The constants of an enum that uses our annotations. Other enums are left to Jackson. */
final class Enums {
    private final Map<String, Object> byText = new HashMap<>();
    private final Map<Object, String> texts = new HashMap<>();

    private Enums() {}

    static SimpleModule module() {
        return new SimpleModule("qelos-enums")
                .setSerializerModifier(new Writing())
                .setDeserializerModifier(new Reading());
    }

    private static Optional<Enums> of(Class<?> enumOrBody) {
        Class<?> type = enumOrBody.isEnum() ? enumOrBody : enumOrBody.getSuperclass();
        Map<String, String> annotated = new HashMap<>();
        for (Field field : type.getDeclaredFields()) {
            QelosName name = field.getAnnotation(QelosName.class);
            if (field.isAnnotationPresent(UnknownValue.class)) {
                annotated.put(field.getName(), Mapping.UNKNOWN_CONSTANT);
            } else if (name != null) {
                annotated.put(field.getName(), name.value());
            }
        }
        if (annotated.isEmpty()) {
            return Optional.empty();
        }
        Enums constants = new Enums();
        for (Object constant : type.getEnumConstants()) {
            String name = ((Enum<?>) constant).name();
            String text = annotated.getOrDefault(name, name);
            constants.byText.put(text, constant);
            constants.texts.put(constant, text);
        }
        return Optional.of(constants);
    }

    private JsonSerializer<?> serializer() {
        return new JsonSerializer<Object>() {
            @Override
            public void serialize(Object constant, JsonGenerator json, SerializerProvider provider) throws IOException {
                json.writeString(texts.get(constant));
            }
        };
    }

    private JsonDeserializer<?> deserializer(Class<?> type) {
        return new JsonDeserializer<Object>() {
            @Override
            public Object deserialize(JsonParser json, DeserializationContext context) throws IOException {
                Object constant = json.currentToken().isScalarValue()
                        ? byText.getOrDefault(json.getText(), byText.get(Mapping.UNKNOWN_CONSTANT))
                        : null;
                return constant != null ? constant : context.reportInputMismatch(type, "no such constant");
            }
        };
    }

    private static final class Writing extends BeanSerializerModifier {
        private static final long serialVersionUID = 1L;

        @Override
        public JsonSerializer<?> modifyEnumSerializer(
                SerializationConfig config, JavaType type, BeanDescription bean, JsonSerializer<?> standard) {
            return of(type.getRawClass())
                    .<JsonSerializer<?>>map(Enums::serializer)
                    .orElse(standard);
        }
    }

    private static final class Reading extends BeanDeserializerModifier {
        private static final long serialVersionUID = 1L;

        @Override
        public JsonDeserializer<?> modifyEnumDeserializer(
                DeserializationConfig config, JavaType type, BeanDescription bean, JsonDeserializer<?> standard) {
            return of(type.getRawClass())
                    .<JsonDeserializer<?>>map(constants -> constants.deserializer(type.getRawClass()))
                    .orElse(standard);
        }
    }
}
