package org.qelos4j.internal.mapping;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;

/** Reads the dates and times that Qelos stores as text. A moment without a zone is in UTC. */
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
}
