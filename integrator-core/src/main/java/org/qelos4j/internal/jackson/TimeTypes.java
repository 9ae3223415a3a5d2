package org.qelos4j.internal.jackson;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.mapping.Times;

/** The {@code java.time} types, as the text that Qelos stores. */
final class TimeTypes {
    private TimeTypes() {}

    static SimpleModule module() {
        SimpleModule module = new SimpleModule("qelos-times");
        add(module, Instant.class, Instant::toString, text -> Times.moment(text).toInstant());
        add(module, OffsetDateTime.class, time -> time.toInstant().toString(), Times::moment);
        add(
                module,
                ZonedDateTime.class,
                time -> time.toInstant().toString(),
                text -> Times.moment(text).toZonedDateTime());
        add(
                module,
                LocalDateTime.class,
                time -> time.toInstant(ZoneOffset.UTC).toString(),
                text -> Times.moment(text).withOffsetSameInstant(ZoneOffset.UTC).toLocalDateTime());
        add(
                module,
                LocalDate.class,
                LocalDate::toString,
                text -> Times.moment(text).toLocalDate());
        add(module, LocalTime.class, LocalTime::toString, Times::time);
        add(module, Duration.class, Duration::toString, Duration::parse);
        return module;
    }

    private static <T> void add(
            SimpleModule module, Class<T> type, Function<T, String> format, Function<String, T> parse) {
        module.addSerializer(type, new JsonSerializer<T>() {
            @Override
            public void serialize(T value, JsonGenerator json, SerializerProvider provider) throws IOException {
                json.writeString(format.apply(value));
            }
        });
        module.addDeserializer(type, new JsonDeserializer<T>() {
            @Override
            public @Nullable T deserialize(JsonParser json, DeserializationContext context) throws IOException {
                if (!json.hasToken(JsonToken.VALUE_STRING)) {
                    return context.reportInputMismatch(type, "not text");
                }
                try {
                    return json.getText().isEmpty() ? null : parse.apply(json.getText());
                } catch (DateTimeException e) {
                    return context.reportInputMismatch(type, "not in ISO form");
                }
            }
        });
    }
}
