package org.qelos4j.internal.sdk.account;

import java.lang.System.Logger.Level;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.qelos4j.internal.client.ActingUser;
import org.qelos4j.internal.client.Calls;
import org.qelos4j.internal.client.Errors;
import org.qelos4j.internal.client.Ids;
import org.qelos4j.internal.client.Parameters;
import org.qelos4j.internal.client.SdkClient;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.path.SocialProviders;
import org.qelos4j.internal.sdk.resource.DefaultWorkspaces;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.model.ApiToken;
import org.qelos4j.model.NewApiToken;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.TokenPair;
import org.qelos4j.model.Workspace;
import org.qelos4j.sdk.Authentication;
import org.qelos4j.sdk.QelosAccessException;
import org.qelos4j.sdk.QelosArgumentException;
import org.qelos4j.sdk.QelosException;
import org.qelos4j.sdk.QelosNotFoundException;
import org.qelos4j.sdk.QelosUnavailableException;
import org.qelos4j.sdk.SignUp;

/** Signing in and out. */
public final class DefaultAuthentication implements Authentication {
    private static final String API_TOKENS = "/api/me/api-tokens";

    private final SdkClient client;
    private final SignIns signIns;

    public DefaultAuthentication(SdkClient client) {
        this.client = client;
        this.signIns = new SignIns(client);
    }

    @Override
    public void signIn(String username, String password) {
        forCookie(new PasswordLogin(username, password, null));
    }

    @Override
    public void signIn(String username, String password, String workspaceId) {
        forCookie(new PasswordLogin(username, password, workspaceId));
    }

    @Override
    public TokenPair signInForTokens(String username, String password) {
        return forTokens(new PasswordLogin(username, password, null));
    }

    @Override
    public TokenPair signInForTokens(String username, String password, String workspaceId) {
        return forTokens(new PasswordLogin(username, password, workspaceId));
    }

    @Override
    public void signUp(SignUp details) {
        client.blocking(deadline -> new SignUps(signIns).signUp(details, deadline))
                .startSession(client.credentials());
    }

    @Override
    public TokenPair refresh(String refreshToken) {
        return keep(client.blocking(deadline -> signIns.refresh(refreshToken, deadline)));
    }

    @Override
    public void signOut() {
        try {
            client.refuseEventLoop();
            Deadline deadline = client.deadline();
            ActingUser acting = new ActingUser(client, deadline);
            if (!client.isGuest(deadline) && !acting.usesApiToken()) {
                client.send(Call.of("POST", "/api/logout"), deadline);
            }
        } catch (QelosException e) {
            // Qelos accepts a token until it expires either way, so forgetting it is what signs the user out.
            System.getLogger("org.qelos4j").log(Level.DEBUG, "Qelos was not told of a logout", e);
        } finally {
            client.credentials().signedOut();
        }
    }

    @Override
    public URI socialLoginUrl(String provider, String returnUrl, String state) {
        if (!SocialProviders.NAMES.contains(provider)) {
            throw new QelosArgumentException("The social login provider is google, github, facebook or linkedin");
        }
        URI appUrl = client.runtime().transport.appUrl();
        if (appUrl == null) {
            throw new QelosUnavailableException(0, "qelos.app-url is not set", null);
        }
        return URI.create(appUrl + SocialProviders.loginTarget(provider, returnUrl, state));
    }

    @Override
    public void completeSocialLogin(String rt) {
        Call call = Call.of("POST", Parameters.NONE.with("rt", rt).after("/api/auth/callback"));
        client.blocking(deadline -> signIns.send(call, deadline)).startSession(client.credentials());
    }

    @Override
    public QelosUser me() {
        return client.blocking(deadline -> new ActingUser(client, deadline).user(Calls.get("/api/me")));
    }

    @Override
    public QelosUser updateProfile(Map<String, ?> changes) {
        return client.blocking(deadline -> new Profiles(client).update(changes, deadline));
    }

    @Override
    public List<ApiToken> apiTokens() {
        refuseImpersonation();
        return client.many(Calls.get(API_TOKENS), ApiToken::fromMap);
    }

    @Override
    public NewApiToken createApiToken(String nickname, Instant expiresAt) {
        refuseImpersonation();
        return newApiToken(Map.of("nickname", nickname, "expiresAt", expiresAt));
    }

    @Override
    public NewApiToken createApiToken(String nickname, Instant expiresAt, String workspaceId) {
        refuseImpersonation();
        // Qelos would make the token, and then refuse it wherever it is used.
        if (client.many(Calls.get(DefaultWorkspaces.PATH), Workspace::fromMap).stream()
                .noneMatch(own -> own.id().equalsIgnoreCase(workspaceId))) {
            throw new QelosAccessException(
                    403, "The user is not a member of that workspace. Pick one from workspaces().list()", Map.of());
        }
        return newApiToken(Map.of("nickname", nickname, "expiresAt", expiresAt, "workspace", workspaceId));
    }

    @Override
    public void revokeApiToken(String id) {
        refuseImpersonation();
        String segment = Calls.segment("API token id", id);
        if (!Ids.isValid(segment)) {
            throw new QelosNotFoundException("There is no such API token. Give its id, not its secret");
        }
        client.perform(Call.of("DELETE", API_TOKENS + "/" + segment));
    }

    private void refuseImpersonation() {
        if (client.credentials() instanceof Impersonation) {
            throw new QelosArgumentException("Qelos would use the admin's API tokens, not those of the user"
                    + " whom this SDK acts as. Sign in as that user");
        }
    }

    private NewApiToken newApiToken(Map<String, ?> body) {
        Call call = Calls.withJson("POST", API_TOKENS, body);
        return client.one(call, reply -> {
            if (reply.get("token") instanceof String secret) {
                return NewApiToken.of(ApiToken.fromMap(Json.object(reply.get("apiToken"))), secret);
            }
            throw Errors.unreadable(call, "has no token");
        });
    }

    private void forCookie(PasswordLogin login) {
        client.blocking(deadline -> signIns.withPassword(login, false, deadline))
                .startSession(client.credentials());
    }

    private TokenPair forTokens(PasswordLogin login) {
        return keep(client.blocking(deadline -> signIns.withPassword(login, true, deadline))
                .tokens());
    }

    private TokenPair keep(TokenPair tokens) {
        client.credentials().signedIn(tokens);
        return tokens;
    }
}
