package org.qelos4j.micronaut.internal.json;

import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Requires;
import io.micronaut.core.type.Argument;
import io.micronaut.serde.Encoder;
import io.micronaut.serde.Serializer;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qelos4j.model.QelosModel;
import org.qelos4j.model.TokenPair;

/** Writes models under Micronaut Serde, which has no introspections for them. */
@Factory
@Requires(classes = Serializer.class)
final class SerdeSerializers {
    @Singleton
    Serializer<QelosModel> model() {
        return (encoder, context, type, model) -> write(encoder, context, model.toMap());
    }

    @Singleton
    Serializer<TokenPair> tokenPair() {
        return (encoder, context, type, pair) -> encoder.encodeString(pair.toString());
    }

    private static void write(Encoder encoder, Serializer.EncoderContext context, @Nullable Object value)
            throws IOException {
        if (value == null) {
            encoder.encodeNull();
        } else if (value instanceof String text) {
            encoder.encodeString(text);
        } else if (value instanceof Map<?, ?> fields) {
            Encoder object = encoder.encodeObject(Argument.OBJECT_ARGUMENT);
            for (Map.Entry<?, ?> field : fields.entrySet()) {
                object.encodeKey(String.valueOf(field.getKey()));
                write(object, context, field.getValue());
            }
            object.finishStructure();
        } else if (value instanceof List<?> items) {
            Encoder array = encoder.encodeArray(Argument.OBJECT_ARGUMENT);
            for (Object item : items) {
                write(array, context, item);
            }
            array.finishStructure();
        } else {
            Argument<Object> type = Argument.ofInstance(value);
            context.findSerializer(type).createSpecific(context, type).serialize(encoder, context, type, value);
        }
    }
}
