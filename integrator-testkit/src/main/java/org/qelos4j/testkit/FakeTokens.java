package org.qelos4j.testkit;

/**
 * A token pair. Its {@code toString} shows neither token.
 *
 * @param accessToken the token to send as a Bearer
 * @param refreshToken the token that buys a new pair, once
 */
public record FakeTokens(String accessToken, String refreshToken) {
    /** Returns the pair as a {@code Cookie} header, under the integrator's default cookie names. */
    public String cookies() {
        return "q_access_token=" + accessToken + "; q_refresh_token=" + refreshToken;
    }

    @Override
    public String toString() {
        return "FakeTokens[hidden]";
    }
}
