package org.qelos4j.internal.sdk;

import java.lang.System.Logger.Level;
import java.net.URI;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.path.SocialProviders;
import org.qelos4j.internal.sdk.query.Parameters;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.model.ApiToken;
import org.qelos4j.model.NewApiToken;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.TokenPair;
import org.qelos4j.sdk.Authentication;
import org.qelos4j.sdk.QelosArgumentException;
import org.qelos4j.sdk.QelosException;
import org.qelos4j.sdk.QelosUnavailableException;
import org.qelos4j.sdk.SignUp;

/** Signing in and out. */
final class DefaultAuthentication implements Authentication {
    private static final String API_TOKENS = "/api/me/api-tokens";

    private final Caller caller;

    DefaultAuthentication(Caller caller) {
        this.caller = caller;
    }

    @Override
    public void signIn(String username, String password) {
        forCookie(SignIns.withPassword(username, password, null, false));
    }

    @Override
    public void signIn(String username, String password, String workspaceId) {
        forCookie(SignIns.withPassword(username, password, workspaceId, false));
    }

    @Override
    public TokenPair signInForTokens(String username, String password) {
        return forTokens(SignIns.withPassword(username, password, null, true));
    }

    @Override
    public TokenPair signInForTokens(String username, String password, String workspaceId) {
        return forTokens(SignIns.withPassword(username, password, workspaceId, true));
    }

    @Override
    public void signUp(SignUp details) {
        Map<String, String> body = new LinkedHashMap<>(details.details());
        body.put("password", details.password());
        forCookie(Calls.withJson("POST", "/api/signup", body));
    }

    @Override
    public TokenPair refresh(String refreshToken) {
        return forTokens(SignIns.refresh(refreshToken));
    }

    @Override
    public void signOut() {
        try {
            caller.refuseEventLoop();
            Deadline deadline = caller.deadline();
            Actor actor = new Actor(caller, deadline);
            if (!actor.isAnonymous() && !actor.usesApiToken()) {
                caller.send(Call.of("POST", "/api/logout"), deadline);
            }
        } catch (QelosException e) {
            // Qelos accepts a token until it expires either way, so forgetting it is what signs the user out.
            System.getLogger("org.qelos4j").log(Level.DEBUG, "Qelos was not told of a logout", e);
        } finally {
            caller.session().signedOut();
        }
    }

    @Override
    public URI socialLoginUrl(String provider, String returnUrl, String state) {
        if (!SocialProviders.NAMES.contains(provider)) {
            throw new QelosArgumentException("The social login provider is google, github, facebook or linkedin");
        }
        URI appUrl = caller.backend().transport.appUrl();
        if (appUrl == null) {
            throw new QelosUnavailableException(0, "qelos.app-url is not set", null);
        }
        return URI.create(appUrl + SocialProviders.loginTarget(provider, returnUrl, state));
    }

    @Override
    public void completeSocialLogin(String rt) {
        forCookie(Call.of("POST", Parameters.NONE.with("rt", rt).after("/api/auth/callback")));
    }

    @Override
    public QelosUser me() {
        return caller.blocking(deadline -> new Actor(caller, deadline).user(Calls.get("/api/me")));
    }

    @Override
    public QelosUser updateProfile(Map<String, ?> changes) {
        Call call = Calls.withJson("POST", "/api/me", changes);
        return caller.blocking(deadline -> new Actor(caller, deadline).user(call));
    }

    @Override
    public List<ApiToken> apiTokens() {
        return caller.many(Calls.get(API_TOKENS), ApiToken::fromMap);
    }

    @Override
    public NewApiToken createApiToken(String nickname, Instant expiresAt) {
        return newApiToken(Map.of("nickname", nickname, "expiresAt", expiresAt));
    }

    @Override
    public NewApiToken createApiToken(String nickname, Instant expiresAt, String workspaceId) {
        return newApiToken(Map.of("nickname", nickname, "expiresAt", expiresAt, "workspace", workspaceId));
    }

    @Override
    public void revokeApiToken(String id) {
        caller.perform(Call.of("DELETE", API_TOKENS + "/" + Calls.segment("API token id", id)));
    }

    private NewApiToken newApiToken(Map<String, ?> body) {
        Call call = Calls.withJson("POST", API_TOKENS, body);
        return caller.one(call, reply -> {
            if (reply.get("token") instanceof String secret) {
                return NewApiToken.of(ApiToken.fromMap(Json.object(reply.get("apiToken"))), secret);
            }
            throw Errors.unreadable(call, "has no token");
        });
    }

    private void forCookie(Call call) {
        caller.blocking(new SignIns(caller).forCookie(call));
    }

    private TokenPair forTokens(Call call) {
        TokenPair tokens = caller.blocking(deadline -> new SignIns(caller).tokens(call, deadline));
        caller.session().signedIn(tokens);
        return tokens;
    }
}
