package org.qelos4j.internal.sdk.account;

import java.net.http.HttpHeaders;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.client.Calls;
import org.qelos4j.internal.client.Collisions;
import org.qelos4j.internal.client.CredentialSource;
import org.qelos4j.internal.client.Errors;
import org.qelos4j.internal.client.SdkClient;
import org.qelos4j.internal.client.UpstreamJson;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.text.Jwt;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.internal.transport.UpstreamResponse;
import org.qelos4j.model.TokenPair;
import org.qelos4j.sdk.QelosAccessException;

/** The calls that issue a credential. They leave out the current one, and do not replace it. */
public record SignIns(SdkClient client) {
    public static final Pattern SESSION_COOKIE = Pattern.compile("(?:qlt_[\\w-]+|token)=[!-~&&[^;]]+");

    /** The session cookie that a response sets, as {@code name=value}. */
    public static Optional<String> cookieIn(HttpHeaders headers) {
        return headers.allValues("Set-Cookie").stream()
                .map(SESSION_COOKIE::matcher)
                .filter(Matcher::lookingAt)
                .map(Matcher::group)
                .reduce((earlier, later) -> later);
    }

    /** A response that holds a credential. After a social login its body holds the user's password hash too. */
    public record Issued(
            Call call, HttpHeaders headers, @Nullable Object reply) {
        public String cookie() {
            return cookieIn(headers).orElseThrow(() -> Errors.unreadable(call, "has no session cookie"));
        }

        TokenPair tokens() {
            return UpstreamJson.tokens(reply).orElseThrow(() -> Errors.unreadable(call, "has no tokens"));
        }

        void startSession(CredentialSource credentials) {
            if (headers.firstValue("Set-Cookie").isEmpty()) {
                throw Errors.unreadable(call, "has no session cookie");
            }
            credentials.called(call, 200);
            credentials.signedInWithCookie(headers);
        }

        private boolean isIn(String workspaceId) {
            Object workspace = Json.object(Json.object(reply).get("payload")).get("workspace");
            return Json.object(workspace).get("_id") instanceof String id && id.equalsIgnoreCase(workspaceId);
        }

        @Override
        public String toString() {
            return "Issued[" + call + "]";
        }
    }

    /** Qelos stores most usernames in lower case, and finds a user only by the stored form. */
    public Issued withPassword(PasswordLogin login, boolean forTokens, Deadline deadline) {
        String lowerCase = login.username().toLowerCase(Locale.ROOT);
        Issued issued;
        try {
            issued = signIn(login.username(), login, forTokens, deadline);
        } catch (QelosAccessException refused) {
            if (lowerCase.equals(login.username())) {
                throw refused;
            }
            issued = signIn(lowerCase, login, forTokens, deadline);
        }
        String workspaceId = login.workspaceId();
        if (workspaceId != null && !issued.isIn(workspaceId)) {
            throw new QelosAccessException(
                    403,
                    "The user is not a member of that workspace, or the tenant has workspaces turned off."
                            + " Sign in without one, and pick from workspaces().list()",
                    Map.of());
        }
        return issued;
    }

    private Issued signIn(String username, PasswordLogin login, boolean forTokens, Deadline deadline) {
        Map<String, String> body = new LinkedHashMap<>();
        body.put("username", username);
        body.put("password", login.password());
        if (login.workspaceId() != null) {
            body.put("workspace", login.workspaceId());
        }
        body.put("authType", forTokens ? "oauth" : "cookie");
        // A wrong password comes with a reason, and a collision with none.
        return despiteCollisions(
                Calls.withJson("POST", "/api/signin", body),
                deadline,
                refused -> UpstreamJson.NO_REASON.equals(refused.fieldErrors().get("general")));
    }

    public TokenPair refresh(String refreshToken, Deadline deadline) {
        if (!refreshToken.matches("[!-~]{1,8192}")) {
            throw new QelosAccessException(401, "The refresh token is malformed", Map.of());
        }
        Call call =
                Call.of("POST", "/api/token/refresh").withHeaders(Map.of("Authorization", "Bearer " + refreshToken));
        boolean mayBeGood = Jwt.subject(refreshToken).isPresent()
                && Jwt.expiryMillis(refreshToken) > client.runtime().clock.millis();
        return despiteCollisions(call, deadline, refused -> mayBeGood).tokens();
    }

    private Issued despiteCollisions(Call call, Deadline deadline, Predicate<QelosAccessException> mayHaveCollided) {
        for (int tries = 1; ; tries++) {
            try {
                return send(call, deadline);
            } catch (QelosAccessException refused) {
                if (!mayHaveCollided.test(refused) || !Collisions.pause(tries, deadline)) {
                    throw refused;
                }
            }
        }
    }

    Issued send(Call call, Deadline deadline) {
        UpstreamResponse<byte[]> response = apart(Map.of()).sendAnonymously(call, deadline);
        Object reply = SdkClient.parse(call, response);
        Errors.checkAccepted(call, reply);
        return new Issued(call, response.headers(), reply);
    }

    /** Makes calls with this credential, whose cookies do not reach the session. */
    SdkClient apart(Map<String, String> credential) {
        return new SdkClient(
                client.runtime(), new Apart(credential, client.credentials().tracing()));
    }

    private record Apart(Map<String, String> headers, Map<String, String> tracing) implements CredentialSource {
        @Override
        public Map<String, String> credential(Deadline deadline) {
            return headers;
        }

        @Override
        public String toString() {
            return "Apart[redacted]";
        }
    }
}
