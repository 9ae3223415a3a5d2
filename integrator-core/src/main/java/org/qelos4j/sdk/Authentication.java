package org.qelos4j.sdk;

import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.qelos4j.model.ApiToken;
import org.qelos4j.model.NewApiToken;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.TokenPair;

/**
 * Signing in and out. The SDK acts as the new user afterwards, unless it uses an API token. In a web request the
 * browser gets the cookies.
 *
 * <p>Apps do not implement this interface: later versions add methods.
 */
public interface Authentication {
    /**
     * Starts a session, in the workspace that Qelos picks.
     *
     * @throws QelosAccessException if Qelos refuses the username or password
     */
    void signIn(String username, String password);

    /** Starts a session in one of the user's workspaces. */
    void signIn(String username, String password, String workspaceId);

    /** Signs in for a token pair in place of a session. */
    TokenPair signInForTokens(String username, String password);

    /** Signs in for a token pair that acts in one of the user's workspaces. Tokens cannot switch workspace later. */
    TokenPair signInForTokens(String username, String password, String workspaceId);

    /**
     * Makes a user and starts their session.
     *
     * @throws QelosValidationException if Qelos refuses the details
     */
    void signUp(SignUp details);

    /**
     * Spends a refresh token, which works once, for a new pair. The pipeline and a standalone SDK refresh their own
     * pairs; this is for pairs that the app keeps.
     *
     * @throws QelosAccessException if the token is spent or has expired
     */
    TokenPair refresh(String refreshToken);

    /** Forgets the credential and tells Qelos. It succeeds even if Qelos cannot be told. */
    void signOut();

    /**
     * Where to send a browser for a social login. It comes back to {@code returnUrl} with {@code rt} and {@code state}.
     * This makes no call.
     *
     * @param provider {@code google}, {@code github}, {@code facebook} or {@code linkedin}
     * @param returnUrl a path, or a URL on one of the tenant's hosts
     * @param state a random value, which the app has to check when the browser comes back
     */
    URI socialLoginUrl(String provider, String returnUrl, String state);

    /** Starts a session with the {@code rt} that a social login came back with. */
    void completeSocialLogin(String rt);

    /** Asks Qelos whom this SDK acts as. */
    QelosUser me();

    /**
     * Changes fields of the user's profile, such as {@code firstName}, {@code lastName} or {@code password}. Tokens that
     * are already out keep the old names.
     */
    QelosUser updateProfile(Map<String, ?> changes);

    /** The user's API tokens. */
    List<ApiToken> apiTokens();

    /** Makes an API token that acts as the user, with no workspace. */
    NewApiToken createApiToken(String nickname, Instant expiresAt);

    /** Makes an API token that acts as the user in one of their workspaces. */
    NewApiToken createApiToken(String nickname, Instant expiresAt, String workspaceId);

    /** Ends an API token at once. */
    void revokeApiToken(String id);
}
