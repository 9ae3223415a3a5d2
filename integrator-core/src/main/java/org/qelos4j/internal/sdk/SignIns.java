package org.qelos4j.internal.sdk;

import java.net.http.HttpHeaders;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.text.Jwt;
import org.qelos4j.internal.transport.Answer;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.model.TokenPair;
import org.qelos4j.sdk.QelosAccessException;

/** The calls that issue a credential. None sends the present one, and none changes the session by itself. */
record SignIns(Caller caller) {
    /** A reply that holds a credential. After a social login its body holds the user's password hash too. */
    record Issued(Call call, HttpHeaders headers, @Nullable Object reply) {
        String cookie() {
            return Login.cookieIn(headers).orElseThrow(() -> Errors.unreadable(call, "has no session cookie"));
        }

        TokenPair tokens() {
            return Replies.tokens(reply).orElseThrow(() -> Errors.unreadable(call, "has no tokens"));
        }

        void startSession(Session session) {
            if (headers.firstValue("Set-Cookie").isEmpty()) {
                throw Errors.unreadable(call, "has no session cookie");
            }
            session.received(headers);
            session.called(call, 200);
            session.signedInWithCookie();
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
    Issued withPassword(Login.Password login, boolean forTokens, Deadline deadline) {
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

    private Issued signIn(String username, Login.Password login, boolean forTokens, Deadline deadline) {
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
                refused -> Replies.NO_REASON.equals(refused.fieldErrors().get("general")));
    }

    TokenPair refresh(String refreshToken, Deadline deadline) {
        if (!refreshToken.matches("[!-~]{1,8192}")) {
            throw new QelosAccessException(401, "The refresh token is malformed", Map.of());
        }
        Call call =
                Call.of("POST", "/api/token/refresh").withHeaders(Map.of("Authorization", "Bearer " + refreshToken));
        boolean mayBeGood = Jwt.subject(refreshToken).isPresent()
                && Jwt.expiryMillis(refreshToken) > caller.backend().clock.millis();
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
        Answer<byte[]> answer = apart(Map.of()).sendAnonymously(call, deadline);
        Object reply = Caller.parse(call, answer);
        Errors.checkAccepted(call, reply);
        return new Issued(call, answer.headers(), reply);
    }

    /** Makes calls with this credential, whose cookies do not reach the session. */
    Caller apart(Map<String, String> credential) {
        return new Caller(
                caller.backend(), new Apart(credential, caller.session().tracing()));
    }

    private record Apart(Map<String, String> headers, Map<String, String> tracing) implements Session {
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
