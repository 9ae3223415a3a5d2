package org.qelos4j.internal.config;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.path.PathPattern;
import org.qelos4j.internal.text.Typed;

/** The rate limits. Each is off until it is set. */
public record RateLimits(@Nullable Limit signIn, @Nullable Limit unknownCredentials, List<RouteLimit> routes) {
    private static final Duration SHORTEST = Duration.ofMillis(100);

    /** So many in each period, under this setting. */
    public record Limit(Key key, int count, Duration period) {}

    /** One entry of {@code qelos.rate-limit.routes}. */
    public record RouteLimit(PathPattern pattern, Limit limit) {}

    static RateLimits from(Values values) {
        return new RateLimits(
                values.readIfSet(Key.RATE_LIMIT_SIGN_IN, text -> limit(Key.RATE_LIMIT_SIGN_IN, text)),
                values.readIfSet(
                        Key.RATE_LIMIT_UNKNOWN_CREDENTIALS, text -> limit(Key.RATE_LIMIT_UNKNOWN_CREDENTIALS, text)),
                values.read(
                        Key.RATE_LIMIT_ROUTES,
                        text -> Typed.list(text).stream()
                                .map(RateLimits::route)
                                .distinct()
                                .toList()));
    }

    public boolean isOff() {
        return signIn == null && unknownCredentials == null && routes.isEmpty();
    }

    private static RouteLimit route(String entry) {
        int equals = entry.lastIndexOf('=');
        if (equals < 0) {
            throw new IllegalArgumentException("use pattern=limit entries, as in /search=30/1m,/api/ai=10/1m");
        }
        return new RouteLimit(
                PathPattern.parse(Typed.clean(entry.substring(0, equals))),
                limit(Key.RATE_LIMIT_ROUTES, entry.substring(equals + 1)));
    }

    private static Limit limit(Key key, String text) {
        String allowed = "write a limit as 10/1m: a number above zero, a slash, and a period from 100ms to 365d";
        String[] parts = Typed.clean(text).split("/", -1);
        try {
            if (parts.length == 2) {
                Limit limit = new Limit(key, Typed.count(parts[0].strip()), Typed.duration(parts[1].strip()));
                // Bucket4j takes at most one a nanosecond.
                if (limit.count > 0 && limit.period.compareTo(SHORTEST) >= 0 && limit.count <= limit.period.toNanos()) {
                    return limit;
                }
            }
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(allowed, e);
        }
        throw new IllegalArgumentException(allowed);
    }
}
