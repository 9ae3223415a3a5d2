package org.qelos4j.internal.sdk.standalone;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.sdk.account.PasswordLogin;
import org.qelos4j.internal.sdk.account.SignIns;
import org.qelos4j.internal.text.Jwt;
import org.qelos4j.internal.text.Typed;
import org.qelos4j.model.TokenPair;

/** The credential of a standalone SDK, and the means to renew it. */
public final class Login {
    public static final Login NONE = new Login("", "", null, null);

    private final String header;
    private final String value;
    private final long expiryMillis;
    final @Nullable TokenPair tokens;
    final @Nullable PasswordLogin password;

    private Login(String header, String value, @Nullable TokenPair tokens, @Nullable PasswordLogin password) {
        this.header = header;
        this.value = value;
        this.expiryMillis = value.isEmpty() ? 0 : Jwt.expiryMillis(value);
        this.tokens = tokens;
        this.password = password;
    }

    public static Login apiToken(String token) {
        return new Login("x-api-key", Typed.token(token), null, null);
    }

    public static Login password(String username, String password, @Nullable String workspaceId) {
        if (username.isBlank() || password.isEmpty()) {
            throw new IllegalArgumentException("use a username and a password that are not empty");
        }
        return new Login("Cookie", "", null, new PasswordLogin(username, password, workspaceId));
    }

    public static Login tokens(TokenPair tokens) {
        Typed.token(tokens.refreshToken());
        String access = tokens.accessToken().isEmpty() ? "" : "Bearer " + Typed.token(tokens.accessToken());
        return new Login("Authorization", access, tokens, null);
    }

    public static Login session(String cookie) {
        String text = Typed.clean(cookie);
        if (!SignIns.SESSION_COOKIE.matcher(text).matches()) {
            throw new IllegalArgumentException("use the one session cookie with its name, as in qlt_12345678=...");
        }
        return new Login("Cookie", text, null, null);
    }

    Login withCookie(String cookie) {
        return new Login("Cookie", cookie, null, password);
    }

    /** The next sign-in with the password keeps the workspace. */
    Login activated(String cookie, String workspaceId) {
        PasswordLogin kept =
                password == null ? null : new PasswordLogin(password.username(), password.password(), workspaceId);
        return new Login("Cookie", cookie, null, kept);
    }

    /** Whether this cookie continues this session, and not one that has been replaced since the call began. */
    boolean isContinuedBy(String cookie) {
        return header.equals("Cookie") && !value.isEmpty() && Jwt.subject(value).equals(Jwt.subject(cookie));
    }

    boolean isApiToken() {
        return header.equals("x-api-key");
    }

    boolean isRenewable() {
        return tokens != null || password != null;
    }

    boolean lastsUntil(long epochMillis) {
        return expiryMillis > epochMillis;
    }

    Map<String, String> headers() {
        return value.isEmpty() ? Map.of() : Map.of(header, value);
    }
}
