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
     * Starts a session, in the workspace that Qelos picks. A username that is refused as typed is tried in lower case,
     * which is how Qelos stores most.
     *
     * @throws QelosAccessException if Qelos refuses the username or password
     */
    void signIn(String username, String password);

    /**
     * Starts a session in one of the user's workspaces.
     *
     * @throws QelosAccessException also if the workspace is not theirs; the SDK then keeps the credential that it had
     */
    void signIn(String username, String password, String workspaceId);

    /** Signs in for a token pair in place of a session. */
    TokenPair signInForTokens(String username, String password);

    /**
     * Signs in for a token pair that acts in one of the user's workspaces. Tokens cannot switch workspace later. Qelos
     * drops the user's roles in it at the first refresh, and the workspace at the second.
     *
     * @throws QelosAccessException also if the workspace is not theirs
     */
    TokenPair signInForTokens(String username, String password, String workspaceId);

    /**
     * Makes a user and signs them in. This takes two or three calls. If a later one fails, the user exists, and the
     * exception has the code {@code STORED_OTHERWISE}.
     *
     * @throws QelosArgumentException for what Qelos would lose: a phone number, a birth date, or an email address that
     *     is not the username
     * @throws QelosValidationException if the username is taken, there is no first name, or the password has under 8
     *     characters
     */
    void signUp(SignUp details);

    /**
     * Spends a refresh token, which works once, for a new pair. The pipeline and a standalone SDK refresh their own
     * pairs; this is for pairs that the app keeps. Qelos can refuse a good token while another of the user's is being
     * refreshed, so one that has not expired is tried up to five times.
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

    /**
     * Starts a session with the {@code rt} that a social login came back with. Qelos leaves the user's workspace roles
     * out of it until {@link Workspaces#activate} is called.
     */
    void completeSocialLogin(String rt);

    /** Asks Qelos whom this SDK acts as. */
    QelosUser me();

    /**
     * Changes the user's {@code firstName}, {@code lastName}, {@code fullName}, {@code profileImage} or {@code password}.
     * A full name that is made of the two names follows them. A null removes the image. Under
     * {@link Administration#actingAs(String)} it changes that user, whose own sessions may go on showing the old names.
     *
     * @throws QelosArgumentException for an empty name or password, or a change to any other field, such as
     *     {@code username}, {@code metadata} or {@code birthDate}, which Qelos would ignore or garble
     */
    QelosUser updateProfile(Map<String, ?> changes);

    /**
     * The user's API tokens, newest first. This and the other calls about API tokens need a session or token pair, and a
     * tenant whose {@code auth-configuration} allows the user API tokens.
     *
     * @throws QelosArgumentException under {@link Administration#actingAs(String)}, where Qelos would use the admin's
     */
    List<ApiToken> apiTokens();

    /** Makes an API token that acts as the user, with no workspace. A user can have ten, expired ones included. */
    NewApiToken createApiToken(String nickname, Instant expiresAt);

    /**
     * Makes an API token that acts as the user in one of their workspaces.
     *
     * @throws QelosAccessException if the workspace is not theirs; no token is made
     */
    NewApiToken createApiToken(String nickname, Instant expiresAt, String workspaceId);

    /**
     * Ends an API token at once.
     *
     * @throws QelosNotFoundException if the user has no token with this id
     */
    void revokeApiToken(String id);
}
