package org.qelos4j.internal.client;

import java.net.http.HttpHeaders;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.internal.transport.TransportException;
import org.qelos4j.internal.transport.TransportException.Kind;

/** Which failures of a read are worth another try, and when. */
public final class Retry {
    private static final int MOST_TRIES = 3;
    private static final long FIRST_PAUSE_MILLIS = 100;
    private static final double EARLIEST_EPOCH_SECOND = 1e9;
    private static final double EARLIEST_EPOCH_MILLI = 1e12;

    private Retry() {}

    static boolean mayPass(int status) {
        return status == 429 || (status >= 502 && status <= 504);
    }

    static boolean mayPass(TransportException failure) {
        return failure.kind() == Kind.UNREACHABLE || failure.kind() == Kind.BROKEN;
    }

    /** Waits for the next try. Returns false at once if there is to be none. */
    public static boolean pause(int tries, @Nullable Duration asked, Deadline deadline) {
        if (tries >= MOST_TRIES) {
            return false;
        }
        long longest = FIRST_PAUSE_MILLIS << (tries - 1);
        long millis =
                ThreadLocalRandom.current().nextLong(longest / 2, longest) + (asked == null ? 0 : asked.toMillis());
        if (TimeUnit.MILLISECONDS.toNanos(millis) >= deadline.nanosLeft()) {
            return false;
        }
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
        return !deadline.hasPassed();
    }

    /** How long a response asks callers to wait. A rate limiter sends its reset time with every status. */
    static @Nullable Duration askedWait(int status, HttpHeaders headers, Clock clock) {
        return headers.firstValue("Retry-After")
                .flatMap(value -> wait(value, clock))
                .or(() -> headers.firstValue("X-RateLimit-Reset")
                        .filter(value -> status == 429)
                        .flatMap(value -> wait(value, clock)))
                .map(wait -> wait.isNegative() ? Duration.ZERO : wait)
                .orElse(null);
    }

    /** Reads seconds from now, epoch seconds, epoch milliseconds or a date. */
    private static Optional<Duration> wait(String value, Clock clock) {
        if (value.matches("\\d{1,15}(\\.\\d{1,9})?")) {
            double number = Double.parseDouble(value);
            long millis = (long) (number >= EARLIEST_EPOCH_MILLI ? number : number * 1000);
            return Optional.of(Duration.ofMillis(number >= EARLIEST_EPOCH_SECOND ? millis - clock.millis() : millis));
        }
        try {
            DateTimeFormatter format =
                    value.endsWith("GMT") ? DateTimeFormatter.RFC_1123_DATE_TIME : DateTimeFormatter.ISO_INSTANT;
            return Optional.of(
                    Duration.ofMillis(format.parse(value, Instant::from).toEpochMilli() - clock.millis()));
        } catch (DateTimeException | ArithmeticException unreadable) {
            return Optional.empty();
        }
    }
}
