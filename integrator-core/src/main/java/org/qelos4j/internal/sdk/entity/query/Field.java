package org.qelos4j.internal.sdk.entity.query;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.qelos4j.internal.mapping.Mapping;
import org.qelos4j.internal.mapping.Times;
import org.qelos4j.sdk.QelosArgumentException;

/** Something that a query names, and how its values are written. */
record Field(String name, boolean builtIn, Kind kind, boolean multi, List<?> allowed) {
    private static final int MOST_DIGITS = 308;

    enum Kind {
        TEXT,
        TIME,
        NUMBER,
        BOOLEAN,
        MOMENT,
        OBJECT,
        /** Inside an object, where Qelos converts nothing. */
        NESTED,
        OWNER,
        /** The caller may not read the blueprint. */
        UNKNOWN
    }

    /** The name that sorts and charts need. */
    String path() {
        return builtIn ? name : "metadata." + name;
    }

    boolean isLastChange() {
        return builtIn && name.equals("updated");
    }

    boolean isText() {
        return kind == Kind.TEXT || kind == Kind.TIME || kind == Kind.NESTED;
    }

    /** Takes an unknown kind from a value's Java type. */
    Field judgedBy(List<Object> values) {
        if (kind != Kind.UNKNOWN) {
            return this;
        }
        Object value = values.isEmpty() ? "" : values.get(0);
        Kind guess = Kind.TEXT;
        if (value instanceof Number) {
            guess = Kind.NUMBER;
        } else if (value instanceof Boolean) {
            guess = Kind.BOOLEAN;
        } else if (value instanceof Temporal && !(value instanceof LocalDate) && !(value instanceof LocalTime)) {
            guess = Kind.MOMENT;
        }
        return new Field(name, builtIn, guess, multi, allowed);
    }

    String operand(Object value) {
        Object plain = Mapping.plain(value);
        if (plain == null || plain instanceof Map || plain instanceof List) {
            throw refusal("takes one value; for several, use in(...)");
        }
        String text = plain.toString();
        if (value instanceof Enum && !allowed.isEmpty() && !allowed.contains(text) && kind == Kind.TEXT) {
            throw refusal("has no value \"" + text + "\"; give the constant a @QelosName");
        }
        if (kind == Kind.NESTED && !(plain instanceof String)) {
            throw refusal("is inside an object, where Qelos can only compare text");
        }
        try {
            return switch (kind) {
                case NUMBER -> wholeNumber(text);
                case BOOLEAN -> truth(text);
                case MOMENT -> moment(text);
                case TIME -> time(text);
                case OBJECT -> throw refusal("is an object; name something inside it, as in \"" + name + ".city\"");
                default -> text;
            };
        } catch (DateTimeException e) {
            throw refusal(kind == Kind.TIME ? "takes a time such as 09:30" : "takes an instant or an ISO date");
        }
    }

    private String wholeNumber(String text) {
        BigDecimal number;
        try {
            number = new BigDecimal(text.length() > MOST_DIGITS ? "" : text.strip()).stripTrailingZeros();
        } catch (NumberFormatException | ArithmeticException e) {
            throw refusal("takes a number");
        }
        if (number.scale() > 0) {
            throw refusal("cannot be compared with " + text + ", because Qelos cuts off the fraction. Ask for the whole"
                    + " numbers around it, and filter the result");
        }
        if (number.scale() < -MOST_DIGITS) {
            throw refusal("takes a smaller number");
        }
        return number.toPlainString();
    }

    private String truth(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        if (!lower.equals("true") && !lower.equals("false")) {
            throw refusal("takes true or false");
        }
        return lower;
    }

    /** Qelos keeps milliseconds, and cuts what it is sent in the same way. */
    private static String moment(String text) {
        return Times.moment(text).toInstant().truncatedTo(ChronoUnit.MILLIS).toString();
    }

    private String time(String text) {
        LocalTime time = Times.time(text);
        if (!time.equals(LocalTime.of(time.getHour(), time.getMinute()))) {
            throw refusal("is stored in whole minutes");
        }
        return time.toString();
    }

    QelosArgumentException refusal(String reason) {
        return new QelosArgumentException("The property \"" + name + "\" " + reason);
    }
}
