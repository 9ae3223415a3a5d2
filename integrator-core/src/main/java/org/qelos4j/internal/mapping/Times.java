package org.qelos4j.internal.mapping;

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
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The {@code java.time} types, as the text that Qelos stores. A moment without a zone is in UTC. */
public final class Times {
    private static final DateTimeFormatter TIME = new DateTimeFormatterBuilder()
            .appendPattern("H:m[:s")
            .appendFraction(ChronoField.NANO_OF_SECOND, 0, 9, true)
            .toFormatter(Locale.ROOT);
    private static final DateTimeFormatter MOMENT = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .appendPattern("uuuu-M-d['T'")
            .append(TIME)
            .appendPattern("[XXXXX][XX]['['VV']']]")
            .toFormatter(Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT);

    private Times() {}

    static SimpleModule module() {
        SimpleModule module = new SimpleModule("qelos-times");
        add(module, Instant.class, Instant::toString, text -> moment(text).toInstant());
        add(module, OffsetDateTime.class, time -> time.toInstant().toString(), Times::moment);
        add(
                module,
                ZonedDateTime.class,
                time -> time.toInstant().toString(),
                text -> moment(text).toZonedDateTime());
        add(
                module,
                LocalDateTime.class,
                time -> time.toInstant(ZoneOffset.UTC).toString(),
                text -> moment(text).withOffsetSameInstant(ZoneOffset.UTC).toLocalDateTime());
        add(module, LocalDate.class, LocalDate::toString, text -> moment(text).toLocalDate());
        add(module, LocalTime.class, LocalTime::toString, Times::time);
        add(module, Duration.class, Duration::toString, Duration::parse);
        return module;
    }

    /**
     * Reads a date that starts with its year, with or without a time and an offset. Qelos keeps a date as whichever text
     * it was sent, so zeros may be missing. A form such as 03/01/2026 is not read, since it has two meanings.
     *
     * @throws DateTimeException if it is none
     */
    public static OffsetDateTime moment(String text) {
        TemporalAccessor parsed = MOMENT.parse(text.strip().replaceFirst(" ", "T"));
        LocalTime time = parsed.query(TemporalQueries.localTime());
        ZoneOffset offset = parsed.query(TemporalQueries.offset());
        return OffsetDateTime.of(
                LocalDate.from(parsed),
                time == null ? LocalTime.MIDNIGHT : time,
                offset == null ? ZoneOffset.UTC : offset);
    }

    /**
     * Reads a time as people type it, such as 9:05. The end of the day, 24:00, is read as midnight.
     *
     * @throws DateTimeException if it is none
     */
    public static LocalTime time(String text) {
        return LocalTime.parse(text.strip(), TIME);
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
