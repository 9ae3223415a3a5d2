package org.qelos4j.testkit.internal.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.auth.Authenticator;
import org.qelos4j.testkit.internal.auth.Claims;
import org.qelos4j.testkit.internal.auth.SessionCookie;
import org.qelos4j.testkit.internal.auth.Tokens;
import org.qelos4j.testkit.internal.http.Crash;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Reply;
import org.qelos4j.testkit.internal.store.Account;
import org.qelos4j.testkit.internal.store.Tenant;
import org.qelos4j.testkit.internal.store.Workspace;

/** Signing up, in and out, and refreshing a token pair. */
record SignInApi(Tenant tenant, Tokens tokens, SessionCookie cookie) {
    private static final int SHORTEST_PASSWORD = 8;
    private static final Pattern EMAIL = Pattern.compile("[^@\\s]+@[^@\\s]+\\.\\p{L}{2,}");
    private static final Pattern FIRST_NAME = Pattern.compile("[a-zA-Z]++(?:[-\\s][a-zA-Z]++)*+");
    private static final Pattern STALLING_NAME = Pattern.compile("(?:[a-zA-Z][-\\s]?){36}");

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

    /** Refuses with status 200, as Qelos does. It demands an email address, and then keeps only the username. */
    private Reply signUp(Request request) {
        String email = request.body().path("email").asText("").strip();
        String firstName = request.body().path("firstName").asText("").strip();
        String password = request.body().path("password").asText("").strip();
        ObjectNode errors = Json.object();
        if (!EMAIL.matcher(email).matches()) {
            errors.set("email", Json.object("code", "INVALID_EMAIL"));
        }
        if (!FIRST_NAME.matcher(firstName).matches()) {
            if (STALLING_NAME.matcher(firstName).lookingAt()) {
                throw new Crash("auth", "it never finishes checking a long first name that it does not accept");
            }
            errors.set("firstName", Json.object("code", "INVALID_NAME"));
        }
        if (password.length() < SHORTEST_PASSWORD) {
            errors.set("password", Json.object("code", "INVALID_PASSWORD"));
        }
        if (!errors.isEmpty()) {
            return Reply.ok(Json.object("errors", errors));
        }
        String typed = request.body().path("username").asText("").strip();
        String username = (typed.isEmpty() ? email : typed).toLowerCase(Locale.ROOT);
        if (UserFields.isTaken(tenant, username)) {
            return errors(200, "", "FORM_SUBMISSION_FAILED");
        }
        Account account = tenant.addAccount(username, password, List.of("user"));
        UserFields.changeProfile(
                account, Json.pick(request.body(), "name", "fullName", "firstName", "lastName", "birthDate"));
        account.fullName = account.displayName();
        ObjectNode claims = Claims.of(account, null);
        claims.remove("email");
        ObjectNode user = summary(account).put("fullName", account.fullName);
        // As in Qelos, this event names no user id.
        tenant.emit(OwnEvents.of("auth", "signup", "user-registered", null, Json.object("user", user)));
        return admit(request, account, null, claims, user);
    }

    /** The username has to be in the letter case in which it is stored. Someone else's workspace counts as none. */
    private Reply signIn(Request request) {
        String username = request.body().path("username").asText("").strip();
        String password = request.body().path("password").asText("").strip();
        if (password.isEmpty()) {
            return errors(401, "password", Json.object("code", "EMPTY_PASSWORD"));
        }
        if (username.isEmpty()) {
            return errors(401, "username", Json.object("code", "EMPTY_USERNAME"));
        }
        Account account = UserFields.named(tenant, username);
        if (account == null || !account.password.equals(password)) {
            return errors(401, "general", Json.object("message", "That username and password do not match"));
        }
        String chosen = request.body().path("workspace").asText("");
        Workspace workspace = chosen.isEmpty() ? account.workspaceAtSignIn() : account.workspace(chosen);
        return admit(request, account, workspace, Claims.of(account, workspace), summary(account));
    }

    private Reply admit(
            Request request, Account account, @Nullable Workspace workspace, ObjectNode claims, ObjectNode user) {
        account.lastLogin = tenant.clock.instant();
        account.lastWorkspaceId = workspace == null ? null : workspace.id;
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
