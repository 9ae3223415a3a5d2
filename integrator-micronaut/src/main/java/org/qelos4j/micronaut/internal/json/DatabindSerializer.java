package org.qelos4j.micronaut.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import io.micronaut.context.annotation.Requires;
import io.micronaut.jackson.ObjectMapperFactory;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qelos4j.model.QelosModel;

/** Writes models whole under Jackson Databind, where Micronaut's defaults would drop nulls and empty lists. */
@Singleton
@Requires(classes = ObjectMapperFactory.class)
final class DatabindSerializer extends JsonSerializer<QelosModel> {
    @Override
    public Class<QelosModel> handledType() {
        return QelosModel.class;
    }

    @Override
    public void serialize(QelosModel model, JsonGenerator json, SerializerProvider provider) throws IOException {
        write(json, provider, model.toMap());
    }

    private static void write(JsonGenerator json, SerializerProvider provider, @Nullable Object value)
            throws IOException {
        if (value instanceof Map<?, ?> fields) {
            json.writeStartObject();
            for (Map.Entry<?, ?> field : fields.entrySet()) {
                json.writeFieldName(String.valueOf(field.getKey()));
                write(json, provider, field.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(json, provider, item);
            }
            json.writeEndArray();
        } else {
            provider.defaultSerializeValue(value, json);
        }
    }
}
