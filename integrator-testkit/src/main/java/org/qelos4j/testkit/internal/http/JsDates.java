package org.qelos4j.testkit.internal.http;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the common forms that JavaScript's {@code new Date} takes, on a server whose zone is UTC. */
public final class JsDates {
    private static final double LATEST_MILLIS = 8.64e15;
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final String WEEKDAY = "(?:[a-z]+,? )?";
    private static final String TIME = "(?:(?:T|,? )(?<hour>\\d\\d?):(?<minute>\\d\\d)"
            + "(?::(?<second>\\d\\d)(?<fraction>\\.\\d+)?)?(?: ?(?<half>[ap]m))?"
            + " ?(?:Z|GMT|UTC)?(?<offset>[+-]\\d\\d:?\\d\\d)?(?: \\(.*\\))?)?";
    private static final List<Pattern> FORMS = Stream.of(
                    "(?<year>\\d{4}|[+-]\\d{6})(?:[-/.](?<month>\\d\\d?)(?:[-/.](?<day>\\d\\d?))?)?",
                    "(?<month>\\d\\d?)[-/.](?<day>\\d\\d?)[-/.](?<year>\\d{4})",
                    WEEKDAY + "(?<month>[a-z]{3})[a-z]* (?<day>\\d\\d?),? (?<year>\\d{4})",
                    WEEKDAY + "(?<day>\\d\\d?) (?<month>[a-z]{3})[a-z]*,? (?<year>\\d{4})")
            .map(date -> Pattern.compile(date + TIME, Pattern.CASE_INSENSITIVE))
            .toList();

    private JsDates() {}

    /** Returns null for an invalid date. */
    public static @Nullable Instant read(JsonNode value) {
        if (value.isNumber() || value.isBoolean() || value.isNull()) {
            return Math.abs(value.asDouble()) <= LATEST_MILLIS ? Instant.ofEpochMilli(value.asLong()) : null;
        }
        for (Pattern form : FORMS) {
            Matcher parts = form.matcher(Js.toText(value).strip());
            if (parts.matches()) {
                try {
                    return instant(parts);
                } catch (DateTimeException e) {
                    return null;
                }
            }
        }
        return null;
    }

    private static @Nullable Instant instant(Matcher parts) {
        int day = field(parts, "day", 1);
        int hour = field(parts, "hour", 0);
        int minute = field(parts, "minute", 0);
        int second = field(parts, "second", 0);
        if (parts.group("half") != null) {
            hour = hour % 12 + (parts.group("half").equalsIgnoreCase("pm") ? 12 : 0);
        }
        Duration time = Duration.ofHours(hour).plusMinutes(minute).plusSeconds(second);
        if (day < 1 || day > 31 || minute > 59 || second > 59 || time.compareTo(Duration.ofDays(1)) > 0) {
            return null;
        }
        String fraction = Objects.requireNonNullElse(parts.group("fraction"), ".") + "000";
        // The 30th of February is a day in March.
        return LocalDate.of(field(parts, "year", 0), field(parts, "month", 1), 1)
                .plusDays(day - 1L)
                .atStartOfDay()
                .toInstant(ZoneOffset.of(Objects.requireNonNullElse(parts.group("offset"), "Z")))
                .plus(time)
                .plusMillis(Long.parseLong(fraction.substring(1, 4)));
    }

    private static int field(Matcher parts, String name, int otherwise) {
        String text = parts.group(name);
        if (text == null) {
            return otherwise;
        }
        return Character.isLetter(text.charAt(0))
                ? MONTHS.indexOf(text.toLowerCase(Locale.ROOT)) + 1
                : Integer.parseInt(text);
    }
}
