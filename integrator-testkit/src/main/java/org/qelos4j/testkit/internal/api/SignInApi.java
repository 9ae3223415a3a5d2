package org.qelos4j.testkit.internal.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.auth.Authenticator;
import org.qelos4j.testkit.internal.auth.Claims;
import org.qelos4j.testkit.internal.auth.SessionCookie;
import org.qelos4j.testkit.internal.auth.Tokens;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Reply;
import org.qelos4j.testkit.internal.store.Account;
import org.qelos4j.testkit.internal.store.Tenant;
import org.qelos4j.testkit.internal.store.Workspace;

/** Signing up, in and out, and refreshing a token pair. */
record SignInApi(Tenant tenant, Tokens tokens, SessionCookie cookie) {
    private static final int SHORTEST_PASSWORD = 8;

    void addTo(Router router) {
        router.add("POST", "/api/signup", this::signUp);
        router.add("POST", "/api/signin", this::signIn);
        router.add("POST", "/api/token/refresh", this::refresh);
        router.add("POST", "/api/logout", request -> {
            request.user();
            cookie.expire(request.exchange());
            return Reply.empty(200);
        });
    }

    /** Refuses with status 200, as Qelos does. */
    private Reply signUp(Request request) {
        String username = request.body().path("username").asText("").strip();
        String password = request.body().path("password").asText("");
        if (username.isEmpty()) {
            return errors(200, "username", Json.object("code", "INVALID_USERNAME"));
        }
        if (password.length() < SHORTEST_PASSWORD) {
            return errors(200, "password", Json.object("code", "INVALID_PASSWORD"));
        }
        if (tenant.accountNamed(username) != null) {
            return errors(200, "", "FORM_SUBMISSION_FAILED");
        }
        Account account = tenant.addAccount(username, password, List.of("user"));
        account.name(request.text("firstName"), request.text("lastName"));
        if (request.text("email") != null) {
            account.email = request.text("email");
        }
        return admit(request, account, null, summary(account).setAll(Json.object("fullName", account.fullName)));
    }

    private Reply signIn(Request request) {
        String username = request.body().path("username").asText("").strip();
        String password = request.body().path("password").asText("");
        if (password.isEmpty()) {
            return errors(401, "password", Json.object("code", "EMPTY_PASSWORD"));
        }
        if (username.isEmpty()) {
            return errors(401, "username", Json.object("code", "EMPTY_USERNAME"));
        }
        Account account = tenant.accountNamed(username);
        if (account == null || !account.password.equals(password)) {
            return errors(401, "general", Json.object("message", "That username and password do not match"));
        }
        String chosen = request.text("workspace");
        Workspace workspace = chosen == null ? account.workspaceAtSignIn() : account.workspace(chosen);
        return admit(request, account, workspace, summary(account));
    }

    private Reply admit(Request request, Account account, @Nullable Workspace workspace, ObjectNode user) {
        account.lastLogin = tenant.clock.instant();
        ObjectNode claims = Claims.of(account, workspace);
        ObjectNode payload = Json.object("user", user, "workspace", claims.get("workspace"));
        if ("oauth".equals(request.text("authType"))) {
            payload.put("token", tokens.access(claims, Tokens.ACCESS_LIFE));
            payload.put("refreshToken", tokens.refresh(account, workspace));
        } else {
            cookie.issue(request.exchange(), claims);
        }
        return Reply.ok(Json.object("payload", payload));
    }

    /** The new access token keeps only the workspace's id, and the new refresh token loses even that. */
    private Reply refresh(Request request) {
        String token = Authenticator.bearer(request.exchange());
        ObjectNode old = token == null ? null : tokens.spendRefresh(token);
        Account account = old == null ? null : tenant.account(Json.text(old, "sub"));
        if (old == null || account == null) {
            return Reply.empty(401);
        }
        ObjectNode claims = Claims.of(account, null);
        if (old.has("workspace")) {
            claims.set("workspace", Json.object("_id", old.get("workspace")));
        }
        return Reply.ok(Json.object(
                "payload",
                Json.object(
                        "user", Json.object("email", account.email, "roles", account.roles),
                        "token", tokens.access(claims, Tokens.ACCESS_LIFE),
                        "refreshToken", tokens.refresh(account, null))));
    }

    private static ObjectNode summary(Account account) {
        return Json.object(
                "username",
                account.username,
                "email",
                account.email,
                "firstName",
                account.firstName,
                "lastName",
                account.lastName,
                "name",
                account.displayName(),
                "roles",
                account.roles);
    }

    static Reply errors(int status, String field, Object error) {
        return Reply.json(status, Json.object("errors", Json.object(field, error)));
    }
}
