package org.qelos4j.model;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An access token, and the single-use refresh token that replaces it. Its text and JSON forms hold neither. */
public final class TokenPair {
    private final String accessToken;
    private final String refreshToken;

    private TokenPair(String accessToken, String refreshToken) {
        this.accessToken = Objects.requireNonNull(accessToken, "accessToken");
        this.refreshToken = Objects.requireNonNull(refreshToken, "refreshToken");
    }

    public static TokenPair of(String accessToken, String refreshToken) {
        return new TokenPair(accessToken, refreshToken);
    }

    /** The access token. It is empty text in a pair of which only the refresh token is left. */
    public String accessToken() {
        return accessToken;
    }

    public String refreshToken() {
        return refreshToken;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TokenPair pair
                && accessToken.equals(pair.accessToken)
                && refreshToken.equals(pair.refreshToken);
    }

    @Override
    public int hashCode() {
        return Objects.hash(accessToken, refreshToken);
    }

    @JsonValue
    @Override
    public String toString() {
        return "TokenPair[redacted]";
    }
}
