package org.qelos4j.testkit.internal.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.regex.Pattern;
import org.qelos4j.testkit.internal.auth.Claims;
import org.qelos4j.testkit.internal.auth.SessionCookie;
import org.qelos4j.testkit.internal.auth.Tokens;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.http.Reply;
import org.qelos4j.testkit.internal.http.Urls;
import org.qelos4j.testkit.internal.store.Account;
import org.qelos4j.testkit.internal.store.ApiToken;
import org.qelos4j.testkit.internal.store.Tenant;

/** Social login, with the visit to the provider left out. */
record SocialApi(Tenant tenant, Tokens tokens, SessionCookie cookie) {
    /** Qelos returns only to the tenant's own hosts. */
    private static final Pattern RETURN_URL =
            Pattern.compile("/(?![/\\\\])[!-~]*|https?://(127\\.0\\.0\\.1|localhost)(:\\d+)?([/?#][!-~]*)?");

    void addTo(Router router) {
        router.add("POST", "/api/auth/callback", this::callback);
        for (String provider : List.of("google", "github", "facebook", "linkedin")) {
            router.add("GET", "/api/auth/" + provider, this::roundTrip);
        }
    }

    private Reply roundTrip(Request request) {
        Account account = tenant.socialUser;
        if (account == null) {
            throw new Refusal(400, "Nobody is signed in at the provider. Call FakeQelos.socialLoginAs first.");
        }
        String returnUrl = request.parameter("returnUrl");
        if (!RETURN_URL.matcher(returnUrl).matches()) {
            throw new Refusal(400, "'returnUrl' takes a path, or a URL on 127.0.0.1 or localhost");
        }
        String[] parts = returnUrl.split("#", 2);
        String state = request.parameter("state");
        request.exchange()
                .addHeader(
                        "Location",
                        parts[0] + (parts[0].contains("?") ? "&" : "?")
                                + "rt=" + tokens.refresh(account, account.workspaceAtSignIn())
                                + (state.isEmpty() ? "" : "&state=" + Urls.encode(state))
                                + (parts.length == 2 ? "#" + parts[1] : ""));
        return Reply.empty(302);
    }

    private Reply callback(Request request) {
        ObjectNode token = tokens.spendRefresh(request.parameter("rt"));
        Account account = token == null ? null : tenant.account(Json.text(token, "sub"));
        if (token == null || account == null) {
            return SignInApi.errors(401, "general", "This token is spent, expired or forged");
        }
        account.lastLogin = tenant.clock.instant();
        ObjectNode claims = Claims.of(account, null);
        if (token.has("workspace")) {
            // As after a refresh, the workspace's name and the user's roles in it are gone.
            claims.set("workspace", Json.object("_id", token.get("workspace")));
        }
        cookie.issue(request.exchange(), claims);
        return Reply.ok(Json.object(
                "payload", Json.object("user", wholeRecord(account), "workspace", Json.tree(claims.get("workspace")))));
    }

    /** Qelos gives away the stored user here, so clients must be able to show that they keep none of it. */
    private ObjectNode wholeRecord(Account account) {
        String salt = "$2b$10$" + ApiToken.digest(account.id).substring(0, 22);
        ObjectNode session = Json.object(
                "kind",
                "cookie",
                "tokenIdentifier",
                tenant.newId(),
                "expiresAt",
                tenant.clock.instant().plus(Tokens.SESSION_LIFE),
                "_id",
                tenant.newId());
        return UserFields.stored(tenant, account)
                .setAll(Json.object(
                        "salt",
                        salt,
                        "password",
                        salt + ApiToken.digest(salt + account.password).substring(0, 31),
                        "tokens",
                        List.of(session),
                        "__v",
                        0));
    }
}
