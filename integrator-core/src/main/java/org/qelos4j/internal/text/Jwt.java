package org.qelos4j.internal.text;

import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.json.Json;

/** Reads a token's claims without checking them. They serve as hints, and never let anyone in. */
public final class Jwt {
    private Jwt() {}

    /** When the token expires, in epoch milliseconds; {@link Long#MAX_VALUE} if it does not say. */
    public static long expiryMillis(String token) {
        return claims(token).get("exp") instanceof Number exp ? (long) (exp.doubleValue() * 1000) : Long.MAX_VALUE;
    }

    /** When the token was issued, in epoch seconds; 0 if it does not say. */
    public static long issuedSeconds(String token) {
        return claims(token).get("iat") instanceof Number issued ? issued.longValue() : 0;
    }

    public static Optional<String> subject(String token) {
        return claims(token).get("sub") instanceof String subject ? Optional.of(subject) : Optional.empty();
    }

    public static Map<String, @Nullable Object> claims(String token) {
        int start = token.indexOf('.') + 1;
        int end = token.indexOf('.', start);
        if (end < 0) {
            return Map.of();
        }
        try {
            return Json.object(Json.parse(Base64.getUrlDecoder().decode(token.substring(start, end))));
        } catch (IllegalArgumentException notBase64) {
            return Map.of();
        }
    }
}
