package org.qelos4j.internal.sdk;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.transport.Answer;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.model.TokenPair;
import org.qelos4j.sdk.QelosAccessException;

/** The calls that issue a credential. None sends the present one. */
record SignIns(Caller caller) {
    static Call withPassword(String username, String password, @Nullable String workspaceId, boolean forTokens) {
        Map<String, String> body = new LinkedHashMap<>();
        body.put("username", Objects.requireNonNull(username, "username"));
        body.put("password", Objects.requireNonNull(password, "password"));
        if (workspaceId != null) {
            body.put("workspace", workspaceId);
        }
        if (forTokens) {
            body.put("authType", "oauth");
        }
        return Calls.withJson("POST", "/api/signin", body);
    }

    static Call refresh(String refreshToken) {
        if (!refreshToken.matches("[!-~]{1,8192}")) {
            throw new QelosAccessException(401, "The refresh token is malformed", Map.of());
        }
        return Call.of("POST", "/api/token/refresh").withHeaders(Map.of("Authorization", "Bearer " + refreshToken));
    }

    /** Keeps nothing of the body, which after a social login holds the user's password hash. */
    Operation<Void> forCookie(Call call) {
        return Operation.of(deadline -> {
            Answer<byte[]> answer = caller.sendAnonymously(call, deadline);
            Errors.checkAccepted(call, Caller.parse(call, answer));
            if (answer.headers().firstValue("Set-Cookie").isEmpty()) {
                throw Errors.unreadable(call, "has no session cookie");
            }
            caller.session().signedInWithCookie();
        });
    }

    TokenPair tokens(Call call, Deadline deadline) {
        Object reply = Caller.parse(call, caller.sendAnonymously(call, deadline));
        Errors.checkAccepted(call, reply);
        return Replies.tokens(reply).orElseThrow(() -> Errors.unreadable(call, "has no tokens"));
    }
}
